# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module DRb; end
class DRb::DRbServer; end
module DRb::DRbServer::InvokeMethod18Mixin; end
module DRb
  var_type :DRB_OBJECT_SPACE, '::DRb::DRbObjectSpace'
  var_type :VERSION, '::String'
  declare_private_methods 'config/0 current_server/0 fetch_server/1 front/0 here?/1 install_acl/1 install_id_conv/1
    mutex/0 primary_server/0 primary_server=/1 regist_server/1 remove_server/1 start_service/0..3 stop_service/0
    thread/0 to_id/1 to_obj/1 uri/0'
  class << self
    declare_methods 'config/0 current_server/0 fetch_server/1 front/0 here?/1 install_acl/1 install_id_conv/1 mutex/0
      primary_server/0 primary_server=/1 regist_server/1 remove_server/1 start_service/0..3 stop_service/0 thread/0
      to_id/1 to_obj/1 uri/0'
  end
end
class DRb::DRbArray
  declare_methods '_dump/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods '_load/1'
  end
end
class DRb::DRbError < RuntimeError; end
class DRb::DRbBadScheme < DRb::DRbError; end
class DRb::DRbBadURI < DRb::DRbError; end
class DRb::DRbConn
  var_type :POOL_SIZE, '::Integer'
  declare_methods 'alive?/0 close/0 send_message/4 uri/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'make_pool/0 open/1 stop_pool/0'
  end
end
class DRb::DRbConnError < DRb::DRbError; end
class DRb::DRbIdConv
  declare_methods 'to_id/1 to_obj/1'
end
class DRb::DRbMessage
  declare_methods 'dump/1..2 load/1 recv_reply/1 recv_request/1 send_reply/3 send_request/5'
  declare_private_methods 'initialize/1 make_proxy/1..2'
end
class DRb::DRbObject
  declare_open 'it defines `method_missing`'
  declare_methods '__drbref/0 __drburi/0 _dump/1 method_missing/1.. respond_to?/1..2'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods '_load/1 new_with/2 new_with_uri/1 prepare_backtrace/2 with_friend/1'
  end
end
class DRb::DRbObjectSpace
  include ::MonitorMixin
  declare_methods 'to_id/1 to_obj/1'
  declare_private_methods 'initialize/0'
end
module DRb::DRbObservable
  include ::Observable
  declare_methods 'notify_observers'
end
module DRb::DRbProtocol
  declare_private_methods 'add_protocol/1 auto_load/1 open/2..3 open_server/2..3 uri_option/2..3'
  class << self
    declare_methods 'add_protocol/1 auto_load/1 open/2..3 open_server/2..3 uri_option/2..3'
  end
end
class DRb::DRbRemoteError < DRb::DRbError
  declare_methods 'reason/0'
  declare_private_methods 'initialize/1'
end
class DRb::DRbTCPSocket
  declare_methods 'accept/0 alive?/0 close/0 peeraddr/0 recv_reply/0 recv_request/0 send_reply/2 send_request/4
    set_sockopt/1 shutdown/0 stream/0 uri/0'
  declare_private_methods 'accept_or_shutdown/0 close_shutdown_pipe/0 initialize/2..3'
  class << self
    declare_methods 'getservername/0 open/2 open_server/2 open_server_inaddr_any/2 parse_uri/1 uri_option/2'
  end
end
class DRb::DRbSSLSocket < DRb::DRbTCPSocket
  declare_methods 'accept/0 close/0 stream/0'
  declare_private_methods 'initialize/2..4'
  class << self
    declare_methods 'open/2 open_server/2 parse_uri/1 uri_option/2'
  end
end
class DRb::DRbSSLSocket::SSLConfig
  var_type :DEFAULT, '::Hash<::Symbol, %dyn>'
  declare_methods '[]/1 accept/1 connect/1 setup_certificate/0 setup_ssl_context/0'
  declare_private_methods 'initialize/0..1'
end
class DRb::DRbServer
  var_type :INSECURE_METHOD, '::Array<::Symbol>'
  declare_methods 'alive?/0 check_insecure_method/2 config/0 front/0 here?/1 stop_service/0 thread/0 to_id/1
    to_obj/1 uri/0 verbose/0 verbose=/1'
  declare_private_methods 'any_to_s/1 error_print/1 initialize/0..3 insecure_method?/1 main_loop/0 run/0 shutdown/0'
  class << self
    declare_methods 'default_acl/1 default_argc_limit/1 default_id_conv/1 default_load_limit/1 make_config/0..1
      verbose/0 verbose=/1'
  end
end
class DRb::DRbServer::InvokeMethod
  include ::DRb::DRbServer::InvokeMethod18Mixin
  declare_methods 'block_yield/1 perform/0 perform_with_block/0'
  declare_private_methods 'check_insecure_method/0 init_with_client/0 initialize/2 perform_without_block/0
    setup_message/0'
end
module DRb::DRbServer::InvokeMethod18Mixin
  declare_methods 'block_yield/1 perform_with_block/0'
end
class DRb::DRbServerNotFound < DRb::DRbError; end
class DRb::DRbUNIXSocket < DRb::DRbTCPSocket
  var_type :Max_try, '::Integer'
  declare_methods 'accept/0 close/0 set_sockopt/1'
  declare_private_methods 'initialize/2..4'
  class << self
    declare_methods 'open/2 open_server/2 parse_uri/1 temp_server/0 uri_option/2'
  end
end
class DRb::DRbURIOption
  declare_methods 'option/0'
  declare_private_methods 'initialize/1'
end
module DRb::DRbUndumped
  declare_methods '_dump/1'
end
class DRb::DRbUnknown
  declare_methods '_dump/1 buf/0 exception/0 name/0 reload/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods '_load/1'
  end
end
class DRb::DRbUnknownError < DRb::DRbError
  declare_methods '_dump/1 unknown/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods '_load/1'
  end
end
class DRb::ThreadObject
  include ::MonitorMixin
  declare_open 'it defines `method_missing`'
  declare_methods '_execute/0 alive?/0 kill/0 method_missing/1..'
  declare_private_methods 'initialize/0'
end
class DRb::TimerIdConv < DRb::DRbIdConv
  declare_methods 'to_id/1 to_obj/1'
  declare_private_methods 'initialize/0..1'
end
class DRb::TimerIdConv::TimerHolder2
  include ::MonitorMixin
  declare_methods 'add/1 fetch/1'
  declare_private_methods 'initialize/0..1 invoke_keeper/0 on_gc/0 peek/1 rotate/0'
end
class DRb::TimerIdConv::TimerHolder2::InvalidIndexError < RuntimeError; end
