# Uses many standard libraries, which must all come from the folder in ARGV[0].
names = %w[set json yaml csv erb optparse ostruct uri time pp logger shellwords ipaddr tsort delegate forwardable
           cgi pathname tempfile fileutils rdoc ripper net/http]
require "rubygems"
names.each { |name| require name }
missing = names.reject { |name| $LOADED_FEATURES.include?("#{ARGV[0]}/#{name}.rb") }
abort "loaded from elsewhere: #{missing}" unless missing.empty?

data = { "name" => "é \"quoted\"", "list" => [1, 2.5, nil, { "deep" => [true] * 30 }] }
p Set[1, 2, 3] ^ Set[3, 4], Set[1, 2, 3, 4].classify(&:odd?), Set[1, 2, 5].divide { |a, b| (a - b).abs == 1 }
puts JSON.pretty_generate(data), data.to_yaml
p YAML.safe_load(data.to_yaml) == JSON.parse(data.to_json)
p CSV.parse("a,b\n1,\"x,\"\"y\"\n", headers: true, converters: :numeric).map(&:to_h), [1, "a b,", nil].to_csv
puts ERB.new("<% 2.times do |n| -%>\n<%= n %> <%%\n<% end -%>\n", trim_mode: "-").result
options = {}
parser = OptionParser.new("usage") { |o| o.on("-n", "--number N", Integer, "a number").on("--[no-]loud") }
p parser.parse(%w[--num 3 --no-loud rest], into: options), options, parser.help
p OpenStruct.new(a: 1).tap { |o| o.b = 2 }, URI.join("http://example.com/a/b", "../c?d=1#e").then { [_1, _1.query] }
p Time.parse("2020-02-03 04:05:06 UTC").iso8601, Time.httpdate("Thu, 06 Oct 2011 02:26:12 GMT")
pp data
Logger.new($stdout, level: :info, formatter: proc { |level, _, _, text| "#{level} #{text}\n" }).then { _1.debug("no"); _1.warn { "yes" } }
p %q(a "b c" d\ e).shellsplit, IPAddr.new("10.1.2.3/8").to_range, IPAddr.new("::1").reverse
graph = { 1 => [2, 3], 2 => [3], 3 => [] }
p TSort.tsort(graph.method(:each_key), ->(node, &block) { graph[node].each(&block) })
p SimpleDelegator.new([3, 1]).sort, Class.new { extend Forwardable; def_delegator "[1, 2]", :sum }.new.sum
p CGI.parse("a=1&a=2&b=%C3%A9"), Pathname("/a/b/../c").cleanpath.relative_path_from("/a/d")
Dir.mktmpdir { |dir| FileUtils.mkdir_p("#{dir}/a/b"); FileUtils.cp_r("#{dir}/a", "#{dir}/c"); p Dir.glob("**/*", base: dir) }
puts RDoc::Markdown.parse("# Title\n\n* *one*\n* `two`\n\n[link](http://example.com)\n").accept(RDoc::Markup::ToHtml.new(RDoc::Options.new))
p Gem::Requirement.new("~> 1.2").satisfied_by?(Gem::Version.new("1.9.a")), Ripper.sexp("a.b 1")
p Net::HTTP::Post.new("/path").tap { _1.set_form_data("q" => "a b") }.then { [_1.body, _1.content_type] }
begin
  CSV.parse('"open')
rescue CSV::MalformedCSVError => error
  puts error.message
end
