# The annotation calls, as the checker sees them. The evaluator gives them their meaning.
module RDL
  module Annotate
    %w[type var_type attr_reader_type attr_writer_type attr_accessor_type attr_type type_params pre post].each do |name|
      type name, '(*%any) ?{ [self: %dyn] (*%dyn) -> %any } -> nil'
      type "rdl_#{name}", '(*%any) ?{ [self: %dyn] (*%dyn) -> %any } -> nil'
    end
    type %i[typesig field_type rtc_annotated type_alias type_args rdl_alias declare_methods declare_private_methods
            declare_constants declare_forward declare_open forward_missing_to method_reference], '(*%any) -> nil'
  end

  module RDLAnnotate
    include Annotate
  end

  extend Annotate
  type %w[self.type_cast self.instantiate! self.deinstantiate! self.note_type], '(%any, *%any) -> %dyn'
  type %w[self.nowrap self.at self.do_typecheck self.remove_type self.config self.query self.reset self.load_rails_schema
          self.load_sequel_schema self.check_type_code], '(*%any) ?{ (*%dyn) -> %any } -> %dyn'
  declare_constants 'Config Contract Globals Type Typecheck Util Wrap'
end

# What hooks can ask of the evaluator.
module Rubythroat
  type %w[self.defer self.because], '(*%any) { () -> %any } -> %dyn'
  type %w[self.remember self.recall self.set self.get self.get_own self.here self.resolve self.declare_module], '(*%any) -> %dyn'
  type 'self.current_file', '() -> String'
  type 'self.known?', '(%any) -> %bool'
  type 'self.gem_version', '(String) -> String or nil'
end
