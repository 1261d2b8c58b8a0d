class Thread
  class << self
    type %i[start fork], '(*%any) { (*%dyn) -> %any } -> %instance<self>'
    type %i[current main], '() -> Thread'
    type :list, '() -> Array<Thread>'
    type :pass, '() -> nil'
    type :handle_interrupt, '(Hash<%any, %any>) { (*%dyn) -> u } -> u'
  end

  type :join, '(?%number timeout) -> self or nil'
  type %i[kill terminate exit run wakeup], '() -> self'
  type %i[alive? stop? abort_on_exception report_on_exception], '() -> %bool'
  type %i[key? thread_variable?], '(%name key) -> %bool'
  type %i[keys thread_variables], '() -> Array<Symbol>'
  type %i[[] thread_variable_get], '(%name key) -> %dyn'
  type %i[[]= thread_variable_set], '(%name key, u value) -> u'
  type :name, '() -> String or nil'
  type :priority, '() -> Integer'
  type :backtrace, '(*%any) -> Array<String> or nil'
end

class Thread::Mutex
  type :synchronize, '() { () -> u } -> u'
  type %i[lock unlock], '() -> self'
  type %i[try_lock locked? owned?], '() -> %bool'
end

class Thread::ConditionVariable
  type %i[signal broadcast], '() -> self'
end

class Thread::Queue
  type %i[<< push enq], '(%any) -> self'
  type %i[pop shift deq], '(?%any non_block, timeout: ?%number) -> %dyn'
  type %i[size length num_waiting], '() -> Integer'
  type %i[empty? closed?], '() -> %bool'
  type %i[clear close], '() -> self'
end

class Fiber
  type 'self.current', '() -> Fiber'
  type %i[alive? blocking?], '() -> %bool'
end
