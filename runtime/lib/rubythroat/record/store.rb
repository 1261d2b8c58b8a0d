# frozen_string_literal: true

module Rubythroat
  # The recording on disk. Each process merges into it under a lock and replaces it by a rename,
  # so that workers lose nothing and a crash leaves the earlier file whole.
  class Store
    VERSION = 1

    def initialize(project)
      @project = project
      @folder = File.join(project.root, ".rubythroat")
      @path = File.join(@folder, "recording.json")
    end

    # The block gives the new entries.
    def update
      # Only now, when Bundler has chosen their versions.
      require "digest/sha2"
      require "json"
      fresh = yield
      locked do
        earlier = read
        write(
          "methods" => merge(earlier["methods"], fresh["methods"]) { |old, new| merge_method(old, new) },
          "signatures" => merge(earlier["signatures"], fresh["signatures"]) { |_old, new| new }
        )
      end
    end

    private

    def locked
      begin
        Dir.mkdir(@folder)
      rescue Errno::EEXIST
        nil
      end
      File.open(File.join(@folder, "recording.lock"), File::RDWR | File::CREAT) do |lock|
        lock.flock(File::LOCK_EX)
        yield
      end
    end

    def read
      return {} unless File.exist?(@path)

      earlier = JSON.parse(File.read(@path, encoding: Encoding::UTF_8))
      version = earlier["version"] if earlier.is_a?(Hash)
      return earlier if version == VERSION

      raise IOError, "#{@path} has format version #{version.inspect}, and this gem writes #{VERSION}; delete it to start anew"
    rescue JSON::ParserError
      raise IOError, "#{@path} is not valid JSON; delete it to start anew"
    end

    # An entry a line, sorted, so that a committed recording gives small diffs.
    def write(sections)
      lists = sections.map { |name, entries| %("#{name}": [\n#{entries.map { JSON.generate(_1) }.join(",\n")}\n]) }
      draft = "#{@path}.draft"
      File.open(draft, "wb") do |file|
        file.write(%({"version": #{VERSION},\n#{lists.join(",\n")}}\n))
        file.fsync
      end
      File.rename(draft, @path)
    end

    def merge(earlier, fresh)
      kept = earlier.to_a.select { |entry| File.exist?(File.join(@project.root, entry.dig("source", "file"))) }
      entries = kept.to_h { |entry| [key_of(entry), entry] }
      fresh.each do |entry|
        old = entries[key_of(entry)]
        entries[key_of(entry)] = old && old.dig("source", "digest") == entry.dig("source", "digest") ? yield(old, entry) : entry
      end
      entries.sort_by(&:first).map(&:last)
    end

    def key_of(entry) = [entry.dig("source", "file"), *entry.values_at("owner", "singleton", "name", "type")].join(" ")

    def merge_method(old, new)
      parameters = new["parameters"].zip(old["parameters"]).map do |now, before|
        next now unless before

        nils = (now["nils"] + before["nils"]).uniq { |call| call["source"].values_at("file", "line") }
        now.merge("types" => (now["types"] | before["types"]).sort, "nils" => nils.first(ObservedMethod::MAX_NIL_CALLERS))
      end
      new.merge("parameters" => parameters, "result" => (new["result"] | old["result"]).sort)
    end
  end
end
