# frozen_string_literal: true

module Rubythroat
  # The default mode, in which annotations do nothing. It lists what the other modes can act on.
  # `scope` is the receiver of the annotation call; `target` holds its optional class and method name.
  class Off
    def signature(_scope, _target, _text, _options) = nil
    def condition(_scope, _target, _moment, _block, _options) = nil
    def type_alias(_scope, _name, _text) = nil
    def type_params(_owner, _names, _iterator) = nil
    def nowrap(_owner) = nil
    def remove_type(_scope, _target) = nil
    def cast(value, _text) = value
    def annotate(value, _text) = value
    def instantiate(value, _texts) = value
    def deinstantiate(value) = value
  end
end
