ActiveSupport::Inflector.inflections(:en) do |inflect|
  inflect.irregular 'codex', 'codices'
end
