# The application object, its configuration and its engines.
module Rubythroat
  # Stands at load time for the application, its configuration and its reloader.
  class Application
    def routes(&block) = RouteSet.new.tap { |routes| routes.draw(&block) if block }
    def config = self
    def reloader = self
    def active_record = self

    def schema_format=(format)
      Rubythroat.remember(:schema_format, format) if Rubythroat.known?(format)
    end

    def configure(&block) = instance_eval(&block)

    # These blocks run as the application starts, and are where it patches other classes.
    def to_prepare(&block) = block.call
    def after_initialize(&block) = block.call(self)
    def after_routes_loaded(&block) = block.call(self)
  end
end

module Rails
  class << self
    type :root, '() -> Pathname'
    type :public_path, '() -> Pathname'
    type :env, '() -> ActiveSupport::EnvironmentInquirer'
    type :logger, '() -> ActiveSupport::Logger'
    type :cache, '() -> ActiveSupport::Cache::Store'
    type :version, '() -> String'
    type %i[application app], '() -> Application'
    type :configuration, '() -> Application::Configuration'

    def application = Rubythroat::Application.new
    def configuration = application
  end

  class Railtie
    class << self
      type :initializer, '(%any, ?%any) { [self: %instance<self>] (%dyn) -> %any } -> %any'
      type %i[rake_tasks console runner generators server], '() { [self: %dyn] (%dyn) -> %any } -> %any'
      type :config, '() -> Rails::Railtie::Configuration or %dyn'

      def config = Rails.configuration
      def initializer(_name, _options = nil, &block) = Rails.application.instance_exec(Rails.application, &block)
    end

    type :configure, '() { [self: self] (%dyn) -> %any } -> %any'
    type 'self.configure', '() { [self: %instance<self>] (%dyn) -> %any } -> %any'
    def self.configure(&block) = Rails.application.configure(&block)

    class Configuration
      type :method_missing, '(Symbol, *%any) ?{ (*%dyn) -> %any } -> %dyn'
      type %i[to_prepare after_initialize before_initialize], '() { (%dyn) -> %any } -> %any'
    end
  end

  class Engine
    type %w[routes self.routes], '() ?{ [self: ActionDispatch::Routing::Mapper] () -> %any } -> ActionDispatch::Routing::RouteSet'
    type %w[root self.root], '() -> Pathname'
    def self.routes(&block) = Rails.application.routes(&block)

    pre 'self.isolate_namespace' do |namespace|
      Rubythroat.remember("table prefix #{namespace.name}", "#{namespace.name.underscore.tr('/', '_')}_")
      Rubythroat::RouteHelpers.declare_methods "#{namespace.name.underscore.tr('/', '_')}/0"
      namespace.singleton_class.declare_methods 'railtie_namespace/0 use_relative_model_naming?/0'
    end
  end

  class Application
    singleton_class.declare_methods 'new'
    declare_open 'applications and gems add methods to its one instance'
    type :config, '() -> Configuration'
    type :reloader, '() -> %dyn'
    type :message_verifier, '(%any) -> ActiveSupport::MessageVerifier'
  end
end

# Up to Rails 7.1 it included the module `Database`, whose name a class with its own `template` then took.
Rails::Generators::AppBase.declare_methods 'template/1..'

class ActiveSupport::EnvironmentInquirer
  type %i[development? test? production? local?], '() -> %bool'
end

# Its `included` adds these, which reflection does not see.
Thor::Base.include Thor::Invocation, Thor::Shell
