# Follows config/routes.rb and declares the `_path` and `_url` helpers of each named route.
module Rubythroat
  module RouteHelpers
    extend self
    include ActionDispatch::Routing::UrlFor
    type %w[rails_*_path rails_*_url], '(*%any) -> String'
    declare_methods 'main_app/0'
  end

  # Stands at load time for `Rails.application.routes`.
  class RouteSet
    def draw(&block)
      Rubythroat.remember(:routes, true)
      Routes.new.instance_exec(&block)
    end

    def append(&block) = draw(&block)
    def prepend(&block) = draw(&block)
    def url_helpers(_supports_path = true) = RouteHelpers
  end

  class Routes
    RESOURCE_ACTIONS = %w[index create new show update destroy].freeze

    # `prefix` is what enclosing scopes put before a name; `shallow_prefix` is the same without the parent resources.
    def initialize
      @scope = { prefix: [], shallow_prefix: [], level: :default, collection: nil, member: nil, shallow: false }
      @concerns = {}
    end

    def resources(*arguments, &block) = each_resource(arguments, :resources, block)
    def resource(*arguments, &block) = each_resource(arguments, :resource, block)

    %i[get post put patch delete options match connect].each do |verb|
      define_method(verb) { |*arguments| add_route(Macros.names(arguments), Macros.options(arguments)) }
    end

    def root(*arguments)
      name = Macros.options(arguments)[:as] || :root
      return name_action(name, @scope[:level]) if %i[member collection].include?(@scope[:level])

      name_route(@scope[:prefix], @scope[:level] == :resources ? @scope[:collection] : nil, name)
    end

    def namespace(name, options = {}, &block)
      return nested { namespace(name, options, &block) } if %i[resources resource].include?(@scope[:level])

      scope(options.key?(:as) ? options : options.merge(as: name), &block)
    end

    def scope(*arguments, &block)
      options = Macros.options(arguments)
      within(block, prefix: @scope[:prefix] + [options[:as]],
                    shallow_prefix: @scope[:shallow_prefix] + [options[:shallow_prefix] || options[:as]],
                    shallow: options[:shallow] || @scope[:shallow])
    end

    def shallow(&block) = within(block, shallow: true)
    def collection(&block) = within(block, level: :collection)
    def member(&block) = within(block, level: :member)
    def new(&block) = within(block, level: :new)

    def nested(&block)
      within(block, level: :nested, prefix: member_prefix + [@scope[:member]], collection: nil, member: nil)
    end

    %i[controller constraints defaults].each do |grouping|
      define_method(grouping) { |*, &block| within(block, {}) }
    end

    def with_options(*, &block) = instance_exec(self, &block)
    def concern(name, _callable = nil, &block) = @concerns[name] = block

    def concerns(*arguments)
      Macros.names(arguments).each do |name|
        @concerns[name] ? instance_exec(Macros.options(arguments), &@concerns[name]) : name_unknown_routes
      end
    end

    def direct(name, *) = name_route(name)

    # An engine without `as:` is named after its constant, which load/rails reads.
    def mount(*arguments)
      name = Macros.options(arguments)[:as]
      return unless name && Rubythroat.known?(name)

      RouteHelpers.declare_methods "#{name}/0"
      name_route(@scope[:prefix], name)
    end

    def draw(file)
      path = "#{Rubythroat.current_file.delete_suffix('.rb')}/#{file}.rb"
      Rubythroat.remember(:drawn_routes, path)
      name_unknown_routes unless Rubythroat.load(path, self)
    end

    %i[redirect resolve default_url_options default_url_options=].each do |unnamed|
      define_method(unnamed) { |*| nil }
    end

    # A gem's routing macro may name any route.
    def method_missing(macro, *, &block)
      engine = macro.to_s.delete_prefix('mount_')
      RouteHelpers.declare_methods "#{engine}/0" if macro.start_with?('mount_')
      macro.start_with?('mount_') ? name_route("*#{engine}*") : name_unknown_routes
      within(block, {})
    end

    def name_route(*words)
      # A word that is not known may also be absent.
      known = words.flatten.map { |word| Rubythroat.known?(word) ? word : '*' }
      name = (known.compact - ['']).join('_').tr('/-', '__').gsub(/_?\*_?/, '*')
      RouteHelpers.type ["#{name}_path", "#{name}_url"], '(*%any) -> ::String' unless name == ''
    end

    def name_unknown_routes = RouteHelpers.type(%w[*_path *_url], '(*%any) -> ::String')

    def within(block, changes)
      outer = @scope
      @scope = outer.merge(changes)
      instance_exec(&block) if block
      @scope = outer
    end

    def member_prefix = @scope[:shallow] && !@scope[:singular] ? @scope[:shallow_prefix] : @scope[:prefix]

    def each_resource(arguments, level, block)
      if %i[resources resource].include?(@scope[:level])
        nested { each_resource(arguments, level, block) }
      else
        # Without a name, it adds routes to the resource around it.
        names = Macros.names(arguments)
        (names.empty? ? [''] : names).each { |name| add_resource(name, Macros.options(arguments), level, block) }
      end
    end

    def add_resource(name, options, level, block)
      plural = (options[:as] || name).to_s
      member = level == :resource ? plural : plural.singularize
      collection = level == :resources && member == plural ? "#{plural}_index" : plural
      body = proc do
        name_resource_routes(actions_of(options))
        concerns(options[:concerns]) if options[:concerns]
        instance_exec(&block) if block
      end
      within(body, level: level, collection: collection, member: member, singular: level == :resource,
                   shallow: options.key?(:shallow) ? options[:shallow] : @scope[:shallow])
    end

    def actions_of(options)
      all = RESOURCE_ACTIONS + ['edit']
      return all unless Rubythroat.known?(options[:only]) && Rubythroat.known?(options[:except])

      (options[:only] ? [options[:only]].flatten.map(&:to_s) : all) - [options[:except]].flatten.map(&:to_s)
    end

    def name_resource_routes(actions)
      name_route(@scope[:prefix], @scope[:collection]) unless (actions & %w[index create]).empty?
      name_route('new', @scope[:prefix], @scope[:member]) if actions.include?('new')
      name_route('edit', member_prefix, @scope[:member]) if actions.include?('edit')
      name_route(member_prefix, @scope[:member]) unless (actions & %w[show update destroy]).empty?
    end

    def add_route(paths, options)
      return if options.key?(:as) && !options[:as]

      # In `get "about" => "pages#about"`, the path is a key.
      paths = options.keys.grep_v(Symbol).first(1) if paths.empty?
      paths = [options.keys.first] if paths.empty?
      level = options[:on] || @scope[:level]
      paths.each { |path| name_action(options[:as] || own_name(path, level), level) }
    end

    def action_in(path)
      return path unless Rubythroat.known?(path)

      words = path.to_s.delete_prefix('/').delete_suffix('/')
      words.tr('/-', '__') if words.match?(%r{\A[\w/-]+\z})
    end

    # A standard action is named by its resource alone.
    def own_name(path, level)
      is_resourceful = %i[collection member new resource].include?(level)
      action_in(path) unless is_resourceful && Rubythroat.known?(path) && RESOURCE_ACTIONS.include?(path.to_s)
    end

    def name_action(action, level)
      case level
      when :collection then name_route(action, @scope[:prefix], @scope[:collection])
      when :new then name_route(action, 'new', @scope[:prefix], @scope[:member])
      when :member, :resource then name_route(action, member_prefix, @scope[:member])
      when :resources then name_route(member_prefix, @scope[:member], action)
      else name_route(@scope[:prefix], action)
      end
    end
  end
end

module ActionDispatch::Routing
  class RouteSet
    type %i[draw append prepend], '() { [self: Mapper] () -> %any } -> %any'
    type :url_helpers, '(?%any) -> ${Rubythroat::RouteHelpers}'
  end

  class Mapper
    type %i[resources resource namespace scope shallow collection member new nested controller constraints defaults
            concern], '(*%any) ?{ [self: self] (*%dyn) -> %any } -> %any'
    type %i[direct resolve], '(*%any) { [self: %dyn] (*%dyn) -> %any } -> %any'
    declare_open 'gems add their own routing macros to it'
  end

  module UrlFor
    type :url_for, '(?%any) -> String'
  end

  module PolymorphicRoutes
    type %i[polymorphic_path polymorphic_url], '(%any, ?%any) -> String'
  end
end

# A file of bare routes that nothing in sight draws, such as a plugin's, is drawn by its host.
%i[root get post match resources resource namespace scope devise_for].each do |macro|
  MainObject.pre macro do |*arguments, &block|
    file = Rubythroat.current_file
    if !file.match?(%r{(\A|/)config/routes(/.+)?\.rb\z})
      block.call if block && macro == :namespace # Rake's
    elsif !Rubythroat.recall(:drawn_routes).include?(file)
      Rubythroat::Routes.new.send(macro, *arguments, &block)
    end
  end
end

# Without routes of its own, as in a plugin, the code relies on those of its host.
ActionController::Metal.pre 'self.inherited' do
  next unless Rubythroat.recall(:routes).empty? && !Rubythroat.current_file.start_with?('sigs:')

  Rubythroat::Routes.new.name_unknown_routes
end

[ActionController::Base, ActionController::API, ActionView::Base, ActionMailer::Base, ActionController::TestCase,
 ActionView::TestCase, ActionDispatch::IntegrationTest, ActiveSupport::TestCase].each { |user| user.include Rubythroat::RouteHelpers }
