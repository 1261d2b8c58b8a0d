# Draper decorates every model and relation.
ActiveRecord::Base.declare_methods 'decorate/0..1 decorated?/0 decorated_with?/1 decorator_class/0 decorator_class?/0 applied_decorators/0'
ActiveRecord::Base.singleton_class.declare_methods 'decorate/0..1 decorator_class/0..1 decorator_class?/0'
