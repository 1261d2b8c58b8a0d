# The blocks of a Rakefile.
[MainObject, Rake::DSL].each do |dsl|
  dsl.type %i[task multitask file file_create directory rule], '(*%any) ?{ (Rake::Task, Rake::TaskArguments) -> %any } -> Rake::Task'
  dsl.type :namespace, '(*%any) { (Rake::NameSpace) -> %any } -> Rake::NameSpace'
end

module Rake
  # A `def` or a constant in a namespace belongs to the top level.
  DSL.pre(:namespace) { |*, &block| block.call if block && Rubythroat.current_file.match?(/(\.rake|Rakefile)\z/) }

  class Task
    type 'self.[]', '(%any) -> Task'
    type :name, '() -> String'
    type :prerequisites, '() -> Array<String>'
  end
end
