# frozen_string_literal: true

module Rubythroat
  # The files being recorded, and anchors into them. An anchor finds its lines again after they move, and finds
  # nothing once they change. It holds digests, never source text.
  class Project
    ROOT_MARKS = %w[rubythroat.json Gemfile .git].freeze
    FOREIGN = %r{\A(?:vendor|node_modules|tmp|\.bundle)/}
    # 48 bits tell apart the lines of one file.
    DIGEST_LENGTH = 12

    def self.find
      return new(ENV.fetch("RUBYTHROAT_ROOT")) unless ENV.fetch("RUBYTHROAT_ROOT", "").empty?

      folder = Dir.pwd
      until ROOT_MARKS.any? { |mark| File.exist?(File.join(folder, mark)) }
        return new(Dir.pwd) if folder == File.dirname(folder)

        folder = File.dirname(folder)
      end
      new(folder)
    end

    attr_reader :root

    def initialize(root)
      @root = File.realpath(root)
      @names = {}
      @lines = {}
    end

    # The path from the root, or nil for a file that is not the project's. The text is kept as the run first saw it.
    def name_of(path) = @names.fetch(path) { @names[path] = admit(path) }

    def wrote?(method) = !name_of(method.source_location&.first).nil?

    def line(name, number) = @lines.fetch(name)[number - 1].to_s

    def anchor(name, first, last = first)
      text = @lines.fetch(name)[(first - 1).clamp(0..)...last].to_a
      { "file" => name, "line" => first, "lines" => text.size, "head" => digest(text.first(1)), "digest" => digest(text) }
    end

    private

    def admit(path)
      return unless path && File.file?(path)

      real = File.realpath(path)
      name = real.delete_prefix(File.join(@root, ""))
      return if name == real || FOREIGN.match?(name) || real.start_with?(Reflection::HOME)

      @lines[name] ||= File.binread(real).lines
      name
    rescue SystemCallError
      nil
    end

    # Only visible ASCII counts, so that indentation, line ends and encodings do not.
    def digest(lines) = Digest::SHA256.hexdigest(lines.join.delete("^!-~"))[0, DIGEST_LENGTH]
  end
end
