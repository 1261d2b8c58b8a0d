# Values to call real methods with. Each is a lambda, because a call may change its receiver or its arguments.
module Probe
  # Every type variable stands for a class of its own, so that mixing two up shows.
  VARIABLES = { 't' => Integer, 'k' => Symbol, 'v' => Float, 'u' => Rational, 'w' => Complex, 'a' => String, 'b' => Float }.freeze

  def self.fresh(*values) = values.map { |value| -> { value.dup } }

  def self.opened_file = File.open('file.txt', 'r+').tap { |file| OPENED << file }
  OPENED = []
  CONTENT = "a,b\n1,2\n"

  TEXTS = fresh('b', 'file.txt', 'folder', 'new', 'r+', 'UTF-8', 'a*', '1', '2020-01-02T03:04:05Z',
                'Thu, 02 Jan 2020 03:04:05 GMT', 'http://example.org/a?b=c', '%Y', '', 'A=B')

  VALUES = {
    'Integer' => fresh(2, 1, 0, -1, 16), 'Float' => fresh(2.5), 'Rational' => fresh(3r / 2), 'Complex' => fresh(1 + 2i),
    'Numeric' => fresh(2, 2.5, 3r / 2), 'BigDecimal' => [-> { BigDecimal('2.5') }],
    'String' => TEXTS, 'Symbol' => fresh(:a, :to_s, :@a, :@@a, :A, :+, :nfc, :ascii, :up),
    'Regexp' => fresh(/(?<a>b)(x)?/, /z/), 'Encoding' => [-> { Encoding::UTF_8 }],
    'Time' => [-> { Time.at(1.5) }], 'Date' => [-> { Date.new(2020, 1, 9) }],
    'Pathname' => %w[file.txt folder new link].map { |name| -> { Pathname(name) } },
    'IO' => [-> { opened_file }], 'StringIO' => [-> { StringIO.new(+"a,b\n1,2\n") }],
    'Proc' => [-> { proc { |first, *| first } }], 'Binding' => [-> { Object.new.instance_eval('a = 1; binding') }],
    'Method' => [-> { Object.new.method(:to_s) }], 'UnboundMethod' => [-> { Kernel.instance_method(:to_s) }],
    'Module' => [-> { Module.new }], 'Class' => [-> { Class.new }, -> { Set }],
    'URI::Generic' => [-> { URI('http://me:pw@example.org/a?b=c#d') }],
    'Enumerator::ArithmeticSequence' => [-> { (0..2).step(2) }]
  }.freeze

  ANYTHING = [*fresh(2, 'b', :a, nil, true, [[1, 2]], { a: 1 }, /b/, 0..1, 2.5), -> { Integer }].freeze

  # Arguments that a signature might have forgotten.
  STRANGERS = [*fresh(2, 2.5, 'b', 'file.txt', :a, [2], { a: 1 }, /b/, 0..1), -> { Pathname('file.txt') }, -> { Set[2] }].freeze

  SUBJECT = lambda do
    Class.new do
      const_set(:A, 1)
      class_variable_set(:@@a, 1)
      define_method(:a) { 1 }
    end
  end

  def self.failure(kind, *arguments)
    raise kind.new(*arguments)
  rescue kind => e
    e
  end

  # The instances whose methods are called, by the class or module that has the signatures.
  RECEIVERS = VALUES.merge(
    %w[BasicObject Object Kernel].to_h { |name| [name, [-> { SUBJECT.call.new.tap { _1.instance_variable_set(:@a, 1) } }]] },
    'Class' => [SUBJECT], 'Module' => [-> { Module.new }, SUBJECT],
    'NilClass' => fresh(nil), 'TrueClass' => fresh(true), 'FalseClass' => fresh(false), 'Comparable' => fresh(2, 'b'),
    'Integer' => fresh(65, -3), 'Float' => fresh(12.25), 'Symbol' => fresh(:abc), 'Numeric' => fresh(3r / 2),
    'String' => fresh(" abc b\nAb\n", '"a"', 'b'),
    'Array' => fresh([3, 1, 2, 2]), 'Hash' => fresh({ a: 1.5, b: 2.5 }), 'Range' => fresh(1..4), 'Set' => [-> { Set[3, 1, 2] }],
    'Enumerable' => [-> { Class.new { include Enumerable; def each(&) = [3, 1, 2].each(&) }.new }],
    'Enumerator' => [-> { [3, 1, 2].each }], 'Enumerator::Lazy' => [-> { [3, 1, 2].lazy }],
    'Enumerator::Yielder' => [-> { Enumerator::Yielder.new { 1 } }],
    'MatchData' => [-> { /(?<a>b)(?<c>x)?/.match('abc') }],
    'Struct' => [-> { Struct.new(:a, :b).new(1, 2) }], 'Data' => [-> { Data.define(:a).new(1) }],
    'Exception' => [-> { failure(RuntimeError) }], 'NameError' => [-> { failure(NameError, 'a', :a) }],
    'NoMethodError' => [-> { failure(NoMethodError) }], 'LoadError' => [-> { failure(LoadError) }],
    'SystemExit' => [-> { failure(SystemExit) }], 'SystemCallError' => [-> { failure(Errno::ENOENT) }],
    'Thread::Backtrace::Location' => [-> { caller_locations.first }],
    'Thread::Mutex' => [-> { Mutex.new }, -> { Mutex.new.lock }], 'Monitor' => [-> { Monitor.new }],
    'Thread::Queue' => [-> { Queue.new([1]) }], 'EnvClass' => [-> { ENV.replace('b' => 'b') }],
    'Random' => [-> { Random.new(1) }], 'Random::Formatter' => [-> { SecureRandom }],
    'File' => [-> { opened_file }], 'File::Stat' => [-> { File.stat('file.txt') }],
    'Dir' => [-> { Dir.new('folder').tap { OPENED << _1 } }], 'Tempfile' => [-> { Tempfile.new('a', '.').tap { OPENED << _1 } }],
    'DateTime' => [-> { DateTime.new(2020, 1, 2, 3, 4, 5) }], 'Date' => [-> { Date.new(2020, 1, 2) }],
    'Logger' => [-> { Logger.new(StringIO.new) }], 'Logger::Formatter' => [-> { Logger::Formatter.new }],
    'URI::HTTP' => VALUES['URI::Generic'],
    'Net::HTTPHeader' => [-> { Net::HTTP::Post.new('/', 'a' => 'b', 'content-type' => 'text/plain; a=b') }],
    'Net::HTTPGenericRequest' => [-> { Net::HTTP::Post.new(URI('http://example.org/')) }],
    'Net::HTTPResponse' => [-> { Net::HTTPOK.new('1.1', '200', 'OK') }],
    'Digest::Instance' => [-> { Digest::MD5.new }], 'Digest::Base' => [-> { Digest::MD5.new }],
    'CSV' => [-> { CSV.new(+"a,b\n1,2\n") }], 'CSV::Row' => [-> { CSV::Row.new(%w[a b], %w[1 2]) }],
    'CSV::Table' => [-> { CSV.parse("a,b\n1,2\n", headers: true) }],
    'ERB' => [-> { ERB.new('<%= 1 %>') }], 'OptionParser' => [-> { OptionParser.new }],
    'StringScanner' => [-> { StringScanner.new(+'abc').tap { _1.scan(/(?<a>a)/) } }]
  ).freeze

  # Abstract classes, whose singleton methods work only on a subclass.
  CONCRETE = { 'Digest::Class' => -> { Digest::MD5 } }.freeze

  class << self
    def samples_of(type)
      case type['kind']
      when 'any', 'dyn' then ANYTHING
      when 'nil' then fresh(nil)
      when 'literal' then fresh(literal_value(type))
      when 'variable' then VALUES[VARIABLES[type['name']].name]
      when 'union' then type['arms'].flat_map { |arm| samples_of(arm) }
      when 'operator' then samples_of(type['operands'].first)
      when 'tuple' then [-> { type['elements'].map { |element| samples_of(element).first.call } }]
      when 'named' then named_samples(type)
      else []
      end
    end

    def literal_value(type)
      value = type['value']
      { 'Symbol' => value.to_sym, 'Integer' => value.to_i, 'TrueClass' => true, 'FalseClass' => false }.fetch(type['name'], value)
    end

    def lay_out_files
      OPENED.each(&:close).clear
      Dir.chdir(FOLDER)
      return if Dir.children('.').sort == %w[file.txt folder link] && File.size?('link') == CONTENT.size && Dir.empty?('folder')

      Dir.children('.').each { |name| File.directory?(name) && !File.symlink?(name) ? FileUtils.rm_r(name) : File.delete(name) }
      Dir.mkdir('folder')
      File.write('file.txt', CONTENT)
      File.symlink('file.txt', 'link')
    end

    private

    def named_samples(type)
      name = type['name']
      return samples_of(ALIASES.fetch(name)) if name.start_with?('%')

      first, second = type['args'].map { |argument| samples_of(argument).first }
      case name
      when 'Array', 'Enumerable' then [-> { [first.call, first.call] }]
      when 'Set' then [-> { Set[first.call] }]
      when 'Hash' then [-> { { first.call => second.call } }]
      when 'Range' then [-> { first.call - 1..first.call }]
      else VALUES.fetch(name, [])
      end
    end
  end
end
