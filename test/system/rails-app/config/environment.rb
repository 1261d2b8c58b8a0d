require_relative 'application'

ENV['DATABASE_URL'] = 'sqlite3::memory:'
Rails.application.initialize!
ActiveRecord::Migration.verbose = false
load Rails.root.join('db/schema.rb')
