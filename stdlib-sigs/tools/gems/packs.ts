// Which namespaces the generated names of each pack cover. load.rb says how to load the pack's gems.

export interface PackSource {
  readonly name: string;
  /** The packs to load first, in order. What they define is left out of this one. */
  readonly after: readonly string[];
  /** Namespaces that are listed in every supported version, so that their classes are fully known. */
  readonly complete: readonly string[];
  /** Namespaces that are seen in one version only. Their classes are open. */
  readonly sampled: readonly string[];
  /** The folders of the Rails repository that hold the pack's source. */
  readonly frameworks: readonly string[];
}

const RAILS = ["active_support", "active_record", "nokogiri", "rack", "rails"];

const gem = (name: string, sampled: string, after: readonly string[] = []): PackSource => ({
  name,
  after,
  complete: [],
  sampled: sampled.split(" "),
  frameworks: [],
});

export const PACKS: readonly PackSource[] = [
  {
    ...gem("active_support", "I18n TZInfo Concurrent Builder"),
    complete: ["ActiveSupport", "DateAndTime", "HashWithIndifferentAccess"],
    frameworks: ["activesupport"],
  },
  {
    ...gem("active_record", "SQLite3", ["active_support"]),
    complete: ["ActiveModel", "ActiveRecord", "Arel"],
    frameworks: ["activemodel", "activerecord"],
  },
  gem("nokogiri", "Nokogiri"),
  gem("rack", "Rack"),
  {
    ...gem("rails", "Mail Loofah GlobalID SignedGlobalID Marcel MiniMime Zeitwerk Thor Erubi Crass Sprockets"),
    after: RAILS.slice(0, -1),
    complete: `Rails AbstractController ActionController ActionDispatch ActionPack ActionView ActionMailer ActiveJob
      ActiveStorage ActionCable ActionText ActionMailbox Mime`.split(/\s+/),
    frameworks: `actionpack actionview actionmailer activejob activestorage actioncable actiontext actionmailbox
      railties`.split(/\s+/),
  },
  gem("rspec", "RSpec"),
  gem("rspec_rails", "RSpec Shoulda", [...RAILS, "rspec"]),
  gem("devise", "Devise Warden Responders", RAILS),
  gem("cancancan", "CanCan", RAILS),
  gem("pundit", "Pundit", ["active_support"]),
  gem("sidekiq", "Sidekiq"),
  gem("delayed_job", "Delayed", ["active_support", "active_record"]),
  gem("kaminari", "Kaminari", RAILS),
  gem("will_paginate", "WillPaginate", RAILS),
  gem("factory_bot", "FactoryBot", ["active_support"]),
  gem("mocha", "Mocha"),
  gem("capybara", "Capybara", ["nokogiri", "rack", "rspec"]),
  gem("webmock", "WebMock"),
  gem("timecop", "Timecop"),
  gem("jbuilder", "Jbuilder JbuilderTemplate", RAILS),
  gem("bcrypt", "BCrypt"),
  gem("addressable", "Addressable"),
  gem("faraday", "Faraday"),
  gem("redis", "Redis"),
];

/** The last release of each Rails series that is listed from source. Reflection covers 6.1. */
export const LEGACY_RELEASES = ["v3.0.20", "v3.2.22.5", "v4.2.11.3", "v5.2.8.1"];
export const CURRENT_RELEASES = ["v7.0.10", "v7.2.3.2", "v8.1.3.1"];

/** Insides that applications never name. Each stays as one open namespace. */
export const INTERNAL = new RegExp(
  `^(${[
    "Arel::Visitors|ActionDispatch::Journey|Rails::Command|Rails::Commands|ActiveSupport::Multibyte::Unicode",
    "Concurrent::(Synchronization|ThreadSafe|Collection|Concern|Promises|Utility)|TZInfo::(DataSources|Format1|Format2)",
    "Mail::(Parsers|Multibyte)|Sprockets(?!::Rails)|Thor::(Shell|CoreExt)|Nokogiri::(CSS|XSLT)|SQLite3|Crass",
    "RSpec::(Support|Core::(Formatters|Bisect|Notifications))|Shoulda::Matchers::\\w+|Capybara::(Selector|Queries)",
    "Mocha::ParameterMatchers|WebMock::(Util|HttpLibAdapters)|Redis::(Cluster|Connection)|ActiveRecord::Tasks::\\w+",
  ].join("|")})(?=::)`,
);

/** Their `method_missing` answers only names that the hooks derive, so it must not make them open. */
export const DERIVED_MISSING = [
  "ActiveModel::AttributeMethods",
  "ActiveRecord::AttributeMethods",
  "ActiveRecord::Base",
  "ActiveRecord::DynamicMatchers",
  "ActiveRecord::Delegation",
  "ActiveRecord::Delegation::ClassSpecificRelation",
  "ActiveRecord::Relation",
  "ActiveRecord::Associations::CollectionProxy",
  "ActiveRecord::TestFixtures",
  "ActiveSupport::TimeWithZone",
  "ActiveSupport::Duration",
  "ActiveSupport::CurrentAttributes",
  "ActionMailer::Base",
  "ActionMailer::MessageDelivery",
  "ActionDispatch::Assertions::RoutingAssertions",
  "ActionDispatch::Integration::Runner",
  "ActionDispatch::Routing::RouteSet::NamedRouteCollection",
];

/** These pass for their parent, `is_a?` and `===` included, so they are declared as its subclasses. */
export const IMPERSONATORS: Record<string, string> = {
  "ActiveSupport::TimeWithZone": "Time",
  "ActiveSupport::Duration": "Numeric",
};

/** Their overrides keep the parent's contract. Leaving them out lets them inherit its types. */
export const FAITHFUL_SUBCLASSES = [
  ...Object.keys(IMPERSONATORS),
  "ActiveRecord::Associations::CollectionProxy",
  "ActiveRecord::AssociationRelation",
  "ActiveSupport::SafeBuffer",
  "ActiveSupport::HashWithIndifferentAccess",
];
