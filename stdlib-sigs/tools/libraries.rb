# Loads the whole standard library into the Ruby that runs it, so that snapshot.rb can look at it.
module Reflection
  # Bundled gems that are programs with no stable API (debug, rbs, typeprof) are left out, and so is `un`.
  FEATURES = %w[
    rbconfig rbconfig/sizeof rubygems monitor English abbrev base64 benchmark bigdecimal bigdecimal/util bigdecimal/math
    cgi cgi/escape cgi/util cgi/session cgi/session/pstore continuation coverage csv date delegate did_you_mean digest
    digest/md5 digest/rmd160 digest/sha1 digest/sha2 digest/bubblebabble drb drb/acl drb/observer drb/ssl drb/unix
    drb/timeridconv erb error_highlight etc expect fcntl fiddle fiddle/import fiddle/types fileutils find forwardable
    getoptlong io/console io/console/size io/nonblock io/wait ipaddr json kconv logger matrix mutex_m net/ftp net/http
    net/https net/http/status net/imap net/pop net/smtp nkf objspace observer open-uri open3 openssl optparse
    optparse/date optparse/kwargs optparse/shellwords optparse/time optparse/uri optparse/version ostruct pathname pp
    prettyprint prime prism pstore psych psych/y pty racc/parser random/formatter readline reline resolv
    rexml/document rexml/streamlistener rexml/sax2listener rexml/parsers/pullparser rexml/parsers/sax2parser
    rexml/formatters/transitive rinda/ring rinda/tuplespace ripper rss securerandom set shellwords singleton socket
    stringio strscan syslog syslog/logger tempfile time timeout tmpdir tsort unicode_normalize/normalize uri weakref
    yaml yaml/store zlib bundler bundler/inline bundler/gem_helper irb irb/completion rdoc rdoc/rdoc rake rake/testtask
    rake/packagetask rdoc/task minitest minitest/spec minitest/mock minitest/benchmark minitest/test_task
    power_assert test/unit/testcase test/unit/assertions test/unit/autorunner test/unit/testsuite mkmf
  ].freeze

  # Files that no entry point loads.
  FOLDERS = %w[json/add/*.rb rubygems/*.rb rubygems/commands/*.rb].freeze
  # These rewrite `require` or start a program.
  UNSAFE_FILES = /gem_runner|install_default_message|bundler_integration/

  class << self
    # Returns a line for each feature that this Ruby cannot load.
    def load_libraries(features = nil)
      require 'rbconfig'
      require 'rubygems'
      add_bundled_gems
      stand_in_for_extensions if RUBY_PLATFORM.include?('wasm')
      (features || (FEATURES + files_in_folders)).filter_map { |feature| failure_to_load(feature) }
    end

    private

    def add_bundled_gems
      $LOAD_PATH.reject! { |folder| folder.start_with?('/bundle') }
      $LOAD_PATH.concat(Dir["#{RbConfig::CONFIG['rubylibprefix']}/gems/*/gems/*/lib"].sort)
    end

    def files_in_folders
      FOLDERS.flat_map { |glob| $LOAD_PATH.flat_map { |folder| Dir.glob(glob, base: folder) } }.uniq.sort.grep_v(UNSAFE_FILES)
    end

    def failure_to_load(feature)
      require feature
      nil
    rescue ScriptError, StandardError, SystemExit => e
      "#{feature}: #{e.message.lines.first&.strip}"
    end

    # WASI has no sockets or terminals. Empty classes let the Ruby libraries that mention them load all the same.
    def stand_in_for_extensions
      $LOADED_FEATURES.push('socket.rb', 'io/wait.rb', 'io/nonblock.rb', 'io/console.rb', 'io/console/size.rb')
      { SocketError: :StandardError, BasicSocket: :IO, Socket: :BasicSocket, IPSocket: :BasicSocket,
        TCPSocket: :IPSocket, UDPSocket: :IPSocket, TCPServer: :TCPSocket, UNIXSocket: :BasicSocket,
        UNIXServer: :UNIXSocket }.each do |name, parent|
        Object.const_set(name, Class.new(Object.const_get(parent))) unless Object.const_defined?(name)
      end
      Socket.define_singleton_method(:tcp) { |*| nil }
      %i[AF_INET AF_INET6 AF_UNSPEC].each_with_index { |name, value| Socket.const_set(name, value) }
    end
  end
end
