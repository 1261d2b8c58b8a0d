# The blocks of a Rakefile.
module Rake
  module DSL
    type %i[task multitask file file_create directory rule], '(*%any) ?{ (Task, TaskArguments) -> %any } -> Task'
    type :namespace, '(?%any) { (NameSpace) -> %any } -> NameSpace'

    # A `def` or a constant in a namespace belongs to the top level.
    pre(:namespace) { |_name = nil, &block| block.call }
  end

  class Task
    type 'self.[]', '(%any) -> Task'
    type :name, '() -> String'
    type :prerequisites, '() -> Array<String>'
  end
end
