# frozen_string_literal: true

# For code written for Hummingbird, which calls `type` with no `extend`, and `type_cast` on any value.

require_relative "../rubythroat"

Module.include(RDL::Annotate)
TOPLEVEL_BINDING.receiver.extend(RDL::Annotate)

module Kernel
  def type_cast(text, **options) = RDL.type_cast(self, text, **options)
  def instantiate!(*texts, **options) = RDL.instantiate!(self, *texts, **options)
  def deinstantiate! = RDL.deinstantiate!(self)
end
