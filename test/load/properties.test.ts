// Whatever the order of files and the edits that led to them, a loader ends as a cold one does.

import fc from "fast-check";
import { expect, test } from "vitest";
import { load, put, snapshotOf } from "./support.ts";

/** The versions of each file. They depend on each other in every way that loading tracks. */
const PLAIN = {
  "a/widget.rb": [
    "class Widget < Base; flag :on; NAMES.each { |n| attr_reader n }; end",
    "class Widget < Base; include Extra; flag :off; extra :one if respond_to?(:extra); end",
    "class Widget < Other; def late = self.class.flag(:late); end",
    "module Widget; end",
    "class Widget < Base; flag(",
  ],
  "b/base.rb": [
    'class Base; def self.flag(n) = define_method("#{n}?") { true }; end',
    'class Base; def self.flag(n) = class_eval("def #{Naming.of(n)} = 1"); end',
    "class Base; extend Macros; def self.inherited(k) = k.attr_accessor(:heir); end",
    "class Base < Widget; end",
    'class Base; extend RDL::Annotate; pre("self.flag") { |n| type n, "() -> String" }; end',
  ],
  "c/macros.rb": [
    "module Macros; def flag(n) = attr_writer(n); end",
    "module Macros; include Deep; end",
    "module Macros; NAMES = %i[m]; def flag(n) = (@seen ||= []) << n; end",
  ],
  "d/deep.rb": [
    "module Deep; def flag(n) = attr_accessor(n); end",
    "module Deep; def other = 1; end",
    "module Deep; NAMES = %i[deep]; def self.included(k) = k.const_set(:MARK, 1); end",
  ],
  "e/names.rb": [
    "NAMES = %i[a b]",
    "NAMES = MORE + [:c]",
    "NAMES = ENV.keys",
    'module Naming; def self.of(n) = "x_#{n}"; end; NAMES = []',
    'module Naming; def self.of(n) = "y_#{n}"; end',
  ],
  "f/more.rb": ["MORE = [:z]", "MORE = NAMES", "NAMES << :pushed", "Other = Base", "class Other < Base; end"],
  "g/extra.rb": [
    "module Extra; def self.included(k) = k.extend(Ways); module Ways; def extra(n) = attr_reader(n); end; end",
    "module Extra; NAMES = %i[inner]; end",
    "module Extra; include Deep; end; Base.include(Extra)",
    "module Extra; end; include Extra; Base.extend(Deep)",
  ],
  "h/reader.rb": [
    "class Mirror; Widget.instance_methods(false).each { |m| attr_reader m }; end",
    "class Mirror; attr_reader :deep if Widget < Deep; Widget.constants.each { |c| const_set(c, 1) }; end",
    "class Widget; autoload :Part, 'part'; prepend Deep; end",
    "class Widget::Part; NAMES.each { |n| attr_writer n }; end",
  ],
  Gemfile: ['gem "widget"', 'gem "rake"', 'gem "activesupport"'],
};

const RAILS = {
  Gemfile: ['gem "rails"'],
  "db/schema.rb": [
    'ActiveRecord::Schema.define { create_table("ships") { |t| t.string "name" } }',
    'ActiveRecord::Schema.define { create_table("ships") { |t| t.integer "port_id" }; create_table("ports") { |t| } }',
  ],
  "db/migrate/1_make.rb": [
    "class Make < ActiveRecord::Migration[7.0]; def change = create_table(:ships) { |t| t.text :log }; end",
    "class Make < ActiveRecord::Migration[7.0]; def change = add_column(:ships, :crew, :integer); end",
  ],
  "app/models/ship.rb": [
    "class Ship < ApplicationRecord; belongs_to :port; include Named; end",
    "class Ship < ApplicationRecord; enum :state, %i[docked]; scope :old, -> { all }; end",
  ],
  "app/models/port.rb": ["class Port < ApplicationRecord; has_many :ships; end", "class Port < Ship; end"],
  "app/models/application_record.rb": [
    "class ApplicationRecord < ActiveRecord::Base; self.abstract_class = true; end",
    "class ApplicationRecord < ActiveRecord::Base; self.abstract_class = true; include Named; end",
  ],
  "app/models/concerns/named.rb": [
    "module Named; extend ActiveSupport::Concern; included { has_one :label }; end",
    "module Named; extend ActiveSupport::Concern; class_methods { def named = all }; end",
  ],
};

const numRuns = Number(process.env.LOADER_RUNS ?? 40);

for (const [name, versions] of Object.entries({ plain: PLAIN, rails: RAILS })) {
  const edit = fc
    .constantFrom(...Object.keys(versions))
    .chain((path) => fc.tuple(fc.constant(path), fc.option(fc.constantFrom(...versions[path]), { freq: 7 })));
  const project = fc.record(
    Object.fromEntries(Object.entries(versions).map(([path, texts]) => [path, fc.constantFrom(...texts)])),
  );

  test(`${name}: after any edits, the definitions are those of a cold load`, () => {
    const steps = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 5 });
    const holds = fc.property(project, steps, (start, batches) => {
      const files = { ...start };
      const loader = load(files);
      for (const batch of batches) {
        for (const [path, text] of batch) {
          if (text === null) loader.removeFile(path);
          else put(loader, path, text);
          if (text === null) delete files[path];
          else files[path] = text;
        }
        loader.settle();
        expect(snapshotOf(loader)).toEqual(snapshotOf(load(files)));
      }
    });
    fc.assert(holds, { seed: 3, numRuns });
  });

  test(`${name}: files that arrive one by one, in any order, give the same definitions`, () => {
    const paths = Object.keys(versions);
    const holds = fc.property(project, fc.shuffledSubarray(paths, { minLength: paths.length }), (files, order) => {
      const loader = load({});
      for (const path of order) {
        put(loader, path, files[path]);
        loader.settle();
      }
      expect(snapshotOf(loader)).toEqual(snapshotOf(load(files)));
    });
    fc.assert(holds, { seed: 4, numRuns });
  });
}
