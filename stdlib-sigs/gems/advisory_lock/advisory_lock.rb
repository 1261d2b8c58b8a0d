# with_advisory_lock: named database locks, on every model and record.
[ActiveRecord::Base, ActiveRecord::Base.singleton_class].each do |side|
  side.type %i[with_advisory_lock with_advisory_lock! with_advisory_lock_result], '(%any name, ?%any options) { () -> %any } -> %dyn'
  side.declare_methods 'advisory_lock_exists?/1 current_advisory_lock/0'
end
