# Loads the gems of each pack into the Ruby that runs it, so that snapshot.rb can look at them.
module Reflection
  # These libraries change Object or start a test runner, and no gem needs them.
  INTRUSIVE = %r{\A(mkmf|bundler/|irb|test/unit|power_assert|continuation|rdoc)}

  GEM_FEATURES = {
    'active_support' => %w[active_support/all active_support/test_case active_support/testing/time_helpers
                           active_support/core_ext/integer/time builder],
    'active_record' => %w[active_model active_record active_record/fixtures
                          active_record/connection_adapters/sqlite3_adapter],
    'rails' => %w[rails action_controller/railtie action_view/railtie action_mailer/railtie active_job/railtie
                  active_record/railtie active_storage/engine action_cable/engine action_text/engine
                  action_mailbox/engine rails/test_unit/railtie sprockets/railtie rails/generators mini_mime],
    'rspec' => %w[rspec rspec/core rspec/core/rake_task rspec/expectations rspec/mocks],
    'rspec_rails' => %w[rspec/rails shoulda/matchers],
    'devise' => %w[devise devise/orm/active_record responders],
    'cancancan' => %w[cancancan],
    'pundit' => %w[pundit],
    'sidekiq' => %w[sidekiq sidekiq/api sidekiq/testing sidekiq/web],
    'delayed_job' => %w[delayed_job delayed/backend/active_record],
    'kaminari' => %w[kaminari],
    'will_paginate' => %w[will_paginate will_paginate/array will_paginate/view_helpers/action_view],
    'factory_bot' => %w[factory_bot],
    'mocha' => %w[mocha/api],
    'capybara' => %w[capybara capybara/dsl capybara/minitest capybara/rspec/matchers],
    'webmock' => %w[webmock],
    'timecop' => %w[timecop],
    'jbuilder' => %w[jbuilder],
    'bcrypt' => %w[bcrypt],
    'addressable' => %w[addressable/uri addressable/template],
    'faraday' => %w[faraday],
    'redis' => %w[redis],
    'nokogiri' => %w[nokogiri],
    'rack' => %w[rack rack/test]
  }.freeze

  class << self
    # Returns JSON: the modules once `needs` are loaded, and once `pack` is too.
    def report_pack(pack, needs)
      $VERBOSE = nil
      FEATURES.grep_v(INTRUSIVE).each { |feature| failure_to_load(feature) }
      needs.each { |name| load_pack(name) }
      before = settled_snapshot
      load_pack(pack)
      JSON.generate({ before: before, after: settled_snapshot })
    end

    private

    # The first walk sets off the autoloads, which add to modules that it has passed.
    def settled_snapshot
      Snapshot.new
      Snapshot.new.to_h
    end

    def load_pack(name)
      GEM_FEATURES.fetch(name).each { |feature| require feature }
      boot_application if name == 'rails'
    end

    # Frameworks add to each other only as an application starts.
    def boot_application
      ENV['DATABASE_URL'] = 'sqlite3::memory:'
      FileUtils.mkdir_p(%w[config app/assets/config])
      File.write('app/assets/config/manifest.js', '')
      application = Reflection.const_set(:Application, Class.new(Rails::Application))
      application.config.root = Dir.pwd
      application.config.eager_load = false
      application.config.secret_key_base = 'reflection'
      application.config.active_storage.service_configurations = {}
      application.config.logger = Logger.new(nil)
      application.initialize!
      %w[ActiveStorage::Blob ActiveStorage::Attachment ActiveStorage::Variant ActiveStorage::Filename
         ActionText::RichText ActionMailbox::InboundEmail].each(&:constantize)
      require 'rails/test_help'
    end
  end
end
