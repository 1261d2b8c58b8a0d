# Written by `npm run sigs:reflect-gems`. Do not edit.
class Redis < Object; end
module Redis::Commands; end
module Redis::Commands::Bitmaps; end
module Redis::Commands::Cluster; end
module Redis::Commands::Connection; end
module Redis::Commands::Geo; end
module Redis::Commands::Hashes; end
module Redis::Commands::HyperLogLog; end
module Redis::Commands::Keys; end
module Redis::Commands::Lists; end
module Redis::Commands::Pubsub; end
module Redis::Commands::Scripting; end
module Redis::Commands::Server; end
module Redis::Commands::Sets; end
module Redis::Commands::SortedSets; end
module Redis::Commands::Streams; end
module Redis::Commands::Strings; end
module Redis::Commands::Transactions; end
class Redis < Object
  include ::Redis::Commands::Bitmaps
  include ::Redis::Commands::Cluster
  include ::Redis::Commands::Connection
  include ::Redis::Commands::Geo
  include ::Redis::Commands::Hashes
  include ::Redis::Commands::HyperLogLog
  include ::Redis::Commands::Keys
  include ::Redis::Commands::Lists
  include ::Redis::Commands::Pubsub
  include ::Redis::Commands::Scripting
  include ::Redis::Commands::Server
  include ::Redis::Commands::Sets
  include ::Redis::Commands::SortedSets
  include ::Redis::Commands::Streams
  include ::Redis::Commands::Strings
  include ::Redis::Commands::Transactions
  include ::Redis::Commands
  declare_constants 'BASE_PATH VERSION'
  declare_open 'its gem may give it more methods'
  declare_methods '_client/0 close/0 commit/0 connected?/0 connection/0 disconnect!/0 id/0 inspect/0 multi/0
    pipelined/0 queue with/0 with_reconnect/0..1 without_reconnect/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'current/0 current=/1 deprecate!/1 exists_returns_integer/0 exists_returns_integer=/1
      raise_deprecations/0 raise_deprecations=/1 sadd_returns_boolean/0 sadd_returns_boolean=/1 silence_deprecations/0
      silence_deprecations=/1'
  end
end
class Redis::BaseError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::BaseConnectionError < Redis::BaseError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::CannotConnectError < Redis::BaseConnectionError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::Client
  declare_constants 'DEFAULTS'
  declare_open 'its gem may give it more methods'
  declare_methods '_parse_driver/1 _parse_options/1 call/1 call_loop/1..2 call_pipeline/1 call_pipelined/1
    call_with_timeout/2 call_without_timeout/1 close/0 command_map/0 connect/0 connect_timeout/0 connected?/0
    connection/0 db/0 db=/1 disconnect/0 driver/0 ensure_connected/0 establish_connection/0 host/0 id/0
    inherit_socket?/0 io/0 location/0 logger/0 logger=/1 logging/1 options/0 password/0 path/0 port/0 process/1
    read/0 read_timeout/0 reconnect/0 scheme/0 timeout/0 username/0 with_reconnect/0..1 with_socket_timeout/1
    without_reconnect/0 without_socket_timeout/0 write/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::Client::Connector
  declare_open 'its gem may give it more methods'
  declare_methods 'check/1 resolve/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::Client::Connector::Sentinel < Redis::Client::Connector
  declare_open 'its gem may give it more methods'
  declare_methods 'check/1 resolve/0 resolve_master/0 resolve_slave/0 sentinel_detect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::Cluster
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 call_loop/1..2 call_pipeline/1 call_with_timeout/2 call_without_timeout/1 connected?/0
    connection_info/0 db/0 db=/1 disconnect/0 id/0 process/1 timeout/0 with_reconnect/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::CommandError < Redis::BaseError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands
  include ::Redis::Commands::Bitmaps
  include ::Redis::Commands::Cluster
  include ::Redis::Commands::Connection
  include ::Redis::Commands::Geo
  include ::Redis::Commands::Hashes
  include ::Redis::Commands::HyperLogLog
  include ::Redis::Commands::Keys
  include ::Redis::Commands::Lists
  include ::Redis::Commands::Pubsub
  include ::Redis::Commands::Scripting
  include ::Redis::Commands::Server
  include ::Redis::Commands::Sets
  include ::Redis::Commands::SortedSets
  include ::Redis::Commands::Streams
  include ::Redis::Commands::Strings
  include ::Redis::Commands::Transactions
  declare_constants 'Boolify BoolifySet Floatify FloatifyPairs Hashify HashifyClusterNodeInfo HashifyClusterNodes
    HashifyClusterSlaves HashifyClusterSlots HashifyInfo HashifyStreamAutoclaim HashifyStreamAutoclaimJustId
    HashifyStreamEntries HashifyStreamPendingDetails HashifyStreamPendings HashifyStreams Noop Pairify'
  declare_open 'its gem may give it more methods'
  declare_methods 'call sentinel/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Bitmaps
  declare_methods 'bitcount/1..3 bitop/2.. bitpos/2..4 getbit/2 setbit/3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Cluster
  declare_methods 'asking/0 cluster/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Connection
  declare_methods 'auth echo/1 ping/0..1 quit/0 select/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Geo
  declare_methods 'geoadd/1.. geodist/3..4 geohash/2 geopos/2 georadius georadiusbymember'
  declare_private_methods '_geoarguments'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Hashes
  declare_methods 'hdel/1.. hexists/2 hget/2 hgetall/1 hincrby/3 hincrbyfloat/3 hkeys/1 hlen/1 hmget/1.. hmset/1..
    hrandfield/1..3 hscan/2..3 hscan_each/1..2 hset/1.. hsetnx/3 hvals/1 mapped_hmget/1.. mapped_hmset/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::HyperLogLog
  declare_methods 'pfadd/2 pfcount pfmerge/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Keys
  declare_methods '_exists copy/2..3 del dump/1 exists exists? expire/2..3 expireat/2..3 keys/0..1 migrate/2 move/2
    object persist/1 pexpire/2..3 pexpireat/2..3 pttl/1 randomkey/0 rename/2 renamenx/2 restore/3..4 scan/1..2
    scan_each/0..1 sort/1..2 ttl/1 type/1 unlink'
  declare_private_methods '_scan/3..4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Lists
  declare_methods 'blmove/4..5 blpop brpop brpoplpush/2..4 lindex/2 linsert/4 llen/1 lmove/4 lpop/1..2 lpush/2
    lpushx/2 lrange/3 lrem/3 lset/3 ltrim/3 rpop/1..2 rpoplpush/2 rpush/2 rpushx/2'
  declare_private_methods '_bpop/2 _normalize_move_wheres/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Pubsub
  declare_methods 'psubscribe psubscribe_with_timeout/1.. publish/2 pubsub/1.. punsubscribe subscribe
    subscribe_with_timeout/1.. subscribed?/0 unsubscribe'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Scripting
  declare_methods 'eval evalsha script/1..'
  declare_private_methods '_eval/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Server
  declare_methods 'bgrewriteaof/0 bgsave/0 client config/1.. dbsize/0 debug flushall/0..1 flushdb/0..1 info/0..1
    lastsave/0 monitor/0 save/0 shutdown/0 slaveof/2 slowlog/1..2 sync/0 time/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Sets
  declare_methods 'sadd/2 sadd?/2 scard/1 sdiff sdiffstore/1.. sinter sinterstore/1.. sismember/2 smembers/1
    smismember/1.. smove/3 spop/1..2 srandmember/1..2 srem/2 srem?/2 sscan/2..3 sscan_each/1..2 sunion
    sunionstore/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::SortedSets
  declare_methods 'bzpopmax bzpopmin zadd/1.. zcard/1 zcount/3 zdiff zdiffstore zincrby/3 zinter zinterstore
    zlexcount/3 zmscore/1.. zpopmax/1..2 zpopmin/1..2 zrandmember/1..3 zrange/3..4 zrangebylex/3..4
    zrangebyscore/3..4 zrangestore/4..5 zrank/2 zrem/2 zremrangebyrank/3 zremrangebyscore/3 zrevrange/3..4
    zrevrangebylex/3..4 zrevrangebyscore/3..4 zrevrank/2 zscan/2..3 zscan_each/1..2 zscore/2 zunion zunionstore'
  declare_private_methods '_zsets_operation/1.. _zsets_operation_store/3..4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Streams
  declare_methods 'xack/2.. xadd/2..3 xautoclaim/5..6 xclaim/4.. xdel/1.. xgroup/3..5 xinfo/2..3 xlen/1 xpending/2..
    xrange/1..4 xread/2..3 xreadgroup/4..5 xrevrange/1..4 xtrim/2..3'
  declare_private_methods '_xread/4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Strings
  declare_methods 'append/2 decr/1 decrby/2 get/1 getdel/1 getex/1..2 getrange/3 getset/2 incr/1 incrby/2
    incrbyfloat/2 mapped_mget mapped_mset/1 mapped_msetnx/1 mget mset msetnx psetex/3 set/2..3 setex/3 setnx/2
    setrange/3 strlen/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Commands::Transactions
  declare_methods 'discard/0 exec/0 multi/0 unwatch/0 watch'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Redis::Connection
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'drivers/0'
  end
end
class Redis::ConnectionError < Redis::BaseConnectionError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::Deprecated < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::DeprecatedMulti < Delegator
  declare_open 'its gem may give it more methods'
  declare_methods '<=> __getobj__/0 __setobj__/1 call call_pipeline call_with_timeout client commands db db= empty?
    finish futures hash materialized_futures must_be must_be_close_to must_be_empty must_be_instance_of
    must_be_kind_of must_be_nil must_be_same_as must_be_silent must_be_within_delta must_be_within_epsilon
    must_equal must_include must_match must_output must_raise must_respond_to must_throw path_must_exist
    path_wont_exist pretty_inspect pretty_print pretty_print_cycle pretty_print_inspect
    pretty_print_instance_variables shutdown? stub timeout timeouts to_yaml with_reconnect with_reconnect?
    without_reconnect without_reconnect? wont_be wont_be_close_to wont_be_empty wont_be_instance_of wont_be_kind_of
    wont_be_nil wont_be_same_as wont_be_within_delta wont_be_within_epsilon wont_equal wont_include wont_match
    wont_respond_to'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'instance_method/1 instance_methods/0..1 protected_instance_methods/0..1 public_instance_method/1
      public_instance_methods/0..1'
  end
end
class Redis::DeprecatedPipeline < Delegator
  declare_open 'its gem may give it more methods'
  declare_methods '<=> __getobj__/0 __setobj__/1 call call_pipeline call_with_timeout client commands db db= empty?
    finish futures hash materialized_futures must_be must_be_close_to must_be_empty must_be_instance_of
    must_be_kind_of must_be_nil must_be_same_as must_be_silent must_be_within_delta must_be_within_epsilon
    must_equal must_include must_match must_output must_raise must_respond_to must_throw path_must_exist
    path_wont_exist pretty_inspect pretty_print pretty_print_cycle pretty_print_inspect
    pretty_print_instance_variables shutdown? stub timeout timeouts to_yaml with_reconnect with_reconnect?
    without_reconnect without_reconnect? wont_be wont_be_close_to wont_be_empty wont_be_instance_of wont_be_kind_of
    wont_be_nil wont_be_same_as wont_be_within_delta wont_be_within_epsilon wont_equal wont_include wont_match
    wont_respond_to'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'instance_method/1 instance_methods/0..1 protected_instance_methods/0..1 public_instance_method/1
      public_instance_methods/0..1'
  end
end
class Redis::Future < BasicObject
  declare_constants 'FutureNotReady'
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 _command/0 _set/1 class/0 inspect/0 timeout/0 value/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::FutureNotReady < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::InheritedError < Redis::BaseConnectionError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::InvalidClientOptionError < Redis::BaseError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::MultiFuture < Redis::Future
  declare_open 'its gem may give it more methods'
  declare_methods '_set/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::Pipeline
  declare_constants 'REDIS_INTERNAL_PATH STDLIB_PATH'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1..2 call_pipeline/1 call_with_timeout/2 client/0 commands/0 db/0 db=/1 empty?/0 finish/1
    futures/0 materialized_futures/0 shutdown?/0 timeout/0 timeouts/0 with_reconnect/0..1 with_reconnect?/0
    without_reconnect/0 without_reconnect?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'deprecation_warning/2'
  end
end
class Redis::Pipeline::Multi < Redis::Pipeline
  declare_open 'its gem may give it more methods'
  declare_methods 'commands/0 finish/1 materialized_futures/0 timeouts/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::PipelinedConnection
  include ::Redis::Commands::Bitmaps
  include ::Redis::Commands::Cluster
  include ::Redis::Commands::Connection
  include ::Redis::Commands::Geo
  include ::Redis::Commands::Hashes
  include ::Redis::Commands::HyperLogLog
  include ::Redis::Commands::Keys
  include ::Redis::Commands::Lists
  include ::Redis::Commands::Pubsub
  include ::Redis::Commands::Scripting
  include ::Redis::Commands::Server
  include ::Redis::Commands::Sets
  include ::Redis::Commands::SortedSets
  include ::Redis::Commands::Streams
  include ::Redis::Commands::Strings
  include ::Redis::Commands::Transactions
  include ::Redis::Commands
  declare_open 'its gem may give it more methods'
  declare_methods 'call_pipeline/1 db/0 db=/1 pipelined/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::ProtocolError < Redis::BaseError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::SubscribedClient
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 psubscribe psubscribe_with_timeout/1.. punsubscribe subscribe subscribe_with_timeout/1..
    subscription/4..5 unsubscribe'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::Subscription
  declare_open 'its gem may give it more methods'
  declare_methods 'callbacks/0 message/0 pmessage/0 psubscribe/0 punsubscribe/0 subscribe/0 unsubscribe/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Redis::TimeoutError < Redis::BaseConnectionError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
