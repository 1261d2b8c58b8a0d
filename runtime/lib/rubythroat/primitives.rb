# frozen_string_literal: true

require_relative "reflection"

# The primitives of load-time hooks. A `pre` block really runs in the `check` mode, so they must exist here too.
module Rubythroat
  @remembered = Hash.new { |lists, key| lists[key] = [] }
  @kept = {}.compare_by_identity

  class << self
    def remember(key, value) = @remembered[key.to_s] << value
    def recall(key) = @remembered[key.to_s].dup
    def set(mod, key, value) = (@kept[mod] ||= {})[key.to_s] = value
    def get_own(mod, key) = @kept.dig(mod, key.to_s)
    def get(mod, key) = get_own(mod.ancestors.find { |ancestor| @kept[ancestor]&.key?(key.to_s) }, key)
    def resolve(name, from: Object) = Reflection.constant(from, name.to_s).then { |found| found if Module === found }
    def declare_module(name) = resolve(name) || Module.new
    def gem_version(name) = (Gem.loaded_specs[name]&.version&.to_s if defined?(Gem.loaded_specs))
    def current_file = Reflection.user_frame.path
    def here = Reflection.user_frame
    def bind(_block, _mod) = true
    def calls_in(_block) = []
    def load(_path, _object) = false
    def known?(_value) = true
    def because(_text, **) = yield

    # The block expects the rest of its file to have loaded, so only the static evaluator runs it.
    def defer = true
  end
end
