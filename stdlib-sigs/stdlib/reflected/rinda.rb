# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Rinda
  var_type :Ring_PORT, '::Integer'
  var_type :VERSION, '::String'
end
class Rinda::DRbObjectTemplate
  declare_methods '===/1'
  declare_private_methods 'initialize/0..2'
end
class Rinda::RindaError < RuntimeError; end
class Rinda::InvalidHashTupleKey < Rinda::RindaError; end
class Rinda::TupleEntry
  include ::DRb::DRbUndumped
  declare_methods '[]/1 alive?/0 cancel/0 canceled?/0 expired?/0 expires/0 expires=/1 fetch/1 make_expires/0..1
    make_tuple/1 renew/1 size/0 value/0'
  declare_private_methods 'get_renewer/1 initialize/1..2'
end
class Rinda::TemplateEntry < Rinda::TupleEntry
  declare_methods '===/1 make_tuple/1 match/1'
end
class Rinda::NotifyTemplateEntry < Rinda::TemplateEntry
  declare_methods 'each/0 notify/1 pop/0'
  declare_private_methods 'initialize/3..4'
end
class Rinda::RequestCanceledError < ThreadError; end
class Rinda::RequestExpiredError < ThreadError; end
class Rinda::RingFinger
  declare_methods 'broadcast_list/0 broadcast_list=/1 each/0 lookup_ring/0..1 lookup_ring_any/0..1 make_socket/1
    multicast_hops/0 multicast_hops=/1 multicast_interface/0 multicast_interface=/1 port/0 port=/1 primary/0
    primary=/1 send_message/2 to_a/0'
  declare_private_methods 'initialize/0..2'
  class << self
    declare_methods 'finger/0 primary/0 to_a/0'
  end
end
class Rinda::RingProvider
  declare_methods 'provide/0'
  declare_private_methods 'initialize/3..4'
end
class Rinda::RingServer
  include ::DRb::DRbUndumped
  declare_methods 'do_reply/0 do_write/1 make_socket/1..3 reply_service/0 shutdown/0 write_services/0'
  declare_private_methods 'initialize/1..3'
end
class Rinda::RingServer::Renewer
  include ::DRb::DRbUndumped
  declare_methods 'renew/0 renew=/1'
  declare_private_methods 'initialize/0'
end
class Rinda::SimpleRenewer
  include ::DRb::DRbUndumped
  declare_methods 'renew/0'
  declare_private_methods 'initialize/0..1'
end
class Rinda::Tuple
  declare_methods '[]/1 each/0 fetch/1 size/0 value/0'
  declare_private_methods 'hash?/1 init_with_ary/1 init_with_hash/1 initialize/1'
end
class Rinda::Template < Rinda::Tuple
  declare_methods '===/1 match/1'
end
class Rinda::TupleBag
  declare_methods 'delete/1 delete_unless_alive/0 find/1 find_all/1 find_all_template/1 has_expires?/0 push/1'
  declare_private_methods 'bin_for_find/1 bin_key/1 each_entry/0 initialize/0'
end
class Rinda::TupleBag::TupleBin
  extend ::Forwardable
  declare_methods 'add/1 delete/1 delete_if each empty? find/0 find_all'
  declare_private_methods 'initialize/0'
end
class Rinda::TupleSpace
  include ::DRb::DRbUndumped
  include ::MonitorMixin
  declare_methods 'move/2..3 notify/2..3 read/1..2 read_all/1 take/1..2 write/1..2'
  declare_private_methods 'create_entry/2 initialize/0..1 keep_clean/0 need_keeper?/0 notify_event/2 start_keeper/0'
end
class Rinda::TupleSpaceProxy
  declare_methods 'notify/2..3 read/1..2 read_all/1 take/1..2 write/1..2'
  declare_private_methods 'initialize/1'
end
class Rinda::TupleSpaceProxy::Port
  declare_methods 'close/0 push/1 value/0'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'deliver/0'
  end
end
class Rinda::WaitTemplateEntry < Rinda::TemplateEntry
  declare_methods 'cancel/0 found/0 read/1 signal/0 wait/0'
  declare_private_methods 'initialize/2..3'
end
