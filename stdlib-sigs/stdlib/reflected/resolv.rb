# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
class Resolv < Object; end
class Resolv::DNS; end
class Resolv::DNS::Query; end
class Resolv::DNS::Resource < Resolv::DNS::Query; end
module Resolv::DNS::Resource::IN; end
class Resolv::DNS::Resource::IN::WKS < Resolv::DNS::Resource; end
class Resolv::DNS::Resource::IN::A < Resolv::DNS::Resource; end
class Resolv::DNS::Resource::IN::AAAA < Resolv::DNS::Resource; end
class Resolv::DNS::Resource::IN::SRV < Resolv::DNS::Resource; end
class Resolv::DNS::Resource::IN::ServiceBinding; end
class Resolv::DNS::Resource::IN::SVCB < Resolv::DNS::Resource::IN::ServiceBinding; end
class Resolv::DNS::Resource::IN::HTTPS < Resolv::DNS::Resource::IN::ServiceBinding; end
class Resolv < Object
  var_type :AddressRegex, '::Regexp'
  declare_constants 'DefaultResolver'
  var_type :VERSION, '::String'
  declare_methods 'each_address/1 each_name/1 getaddress/1 getaddresses/1 getname/1 getnames/1'
  declare_private_methods 'initialize/0..2'
  class << self
    declare_methods 'each_address/1 each_name/1 getaddress/1 getaddresses/1 getname/1 getnames/1'
  end
end
class Resolv::DNS
  var_type %i[Port UDPSize], '::Integer'
  var_type :RequestID, '::Hash<%dyn, %dyn>'
  var_type :RequestIDMutex, '::Thread::Mutex'
  declare_methods 'close/0 each_address/1 each_name/1 each_resource/2 extract_resources/3 fetch_resource/2
    getaddress/1 getaddresses/1 getname/1 getnames/1 getresource/2 getresources/2 lazy_initialize/0
    make_tcp_requester/2 make_udp_requester/0 timeouts=/1'
  declare_private_methods 'initialize/0..1 use_ipv6?/0'
  class << self
    declare_methods 'allocate_request_id/2 bind_random_port/1..2 free_request_id/3 open random/1'
  end
end
class Resolv::DNS::Config
  var_type :InitialTimeout, '::Integer'
  declare_methods 'generate_candidates/1 generate_timeouts/0 lazy_initialize/0 nameserver_port/0 resolv/1 single?/0
    timeouts=/1 use_ipv6?/0'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'default_config_hash/0..1 parse_resolv_conf/1'
  end
end
class Resolv::ResolvError < StandardError; end
class Resolv::DNS::Config::NXDomain < Resolv::ResolvError; end
class Resolv::DNS::Config::OtherResolvError < Resolv::ResolvError; end
class Resolv::DNS::DecodeError < StandardError; end
class Resolv::DNS::EncodeError < StandardError; end
module Resolv::DNS::Label
  class << self
    declare_methods 'split/1'
  end
end
class Resolv::DNS::Label::Str
  declare_methods 'downcase/0 string/0'
  declare_private_methods 'initialize/1'
end
class Resolv::DNS::Message
  declare_methods 'aa/0 aa=/1 add_additional/3 add_answer/3 add_authority/3 add_question/2 additional/0 answer/0
    authority/0 each_additional/0 each_answer/0 each_authority/0 each_question/0 each_resource/0 encode/0 id/0 id=/1
    opcode/0 opcode=/1 qr/0 qr=/1 question/0 ra/0 ra=/1 rcode/0 rcode=/1 rd/0 rd=/1 tc/0 tc=/1'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'decode/1'
  end
end
class Resolv::DNS::Message::MessageDecoder
  declare_methods 'get_bytes/0..1 get_label/0 get_labels/0 get_length16/0 get_list/0 get_name/0 get_question/0
    get_rr/0 get_string/0 get_string_list/0 get_unpack/1'
  declare_private_methods 'initialize/1'
end
class Resolv::DNS::Message::MessageEncoder
  declare_methods 'put_bytes/1 put_label/1 put_labels/1..2 put_length16/0 put_name/1..2 put_pack/1.. put_string/1
    put_string_list/1'
  declare_private_methods 'initialize/0'
end
class Resolv::DNS::Name
  declare_methods '[]/1 absolute?/0 length/0 subdomain_of?/1 to_a/0'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods 'create/1'
  end
end
module Resolv::DNS::OpCode
  var_type %i[IQuery Notify Query Status Update], '::Integer'
end
class Resolv::DNS::Query
  declare_methods 'encode_rdata/1'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
module Resolv::DNS::RCode
  var_type %i[BADALG BADKEY BADMODE BADNAME BADSIG BADTIME BADVERS FormErr NXDomain NXRRSet NoError NotAuth NotImp
    NotZone Refused ServFail YXDomain YXRRSet], '::Integer'
end
class Resolv::DNS::Requester
  declare_methods 'close/0 request/2 sender_for/2'
  declare_private_methods 'initialize/0'
end
class Resolv::DNS::Requester::ConnectedUDP < Resolv::DNS::Requester
  declare_methods 'close/0 lazy_initialize/0 recv_reply/1 sender/2..4'
  declare_private_methods 'initialize/1..2'
end
class Resolv::DNS::Requester::Sender
  declare_private_methods 'initialize/3'
end
class Resolv::DNS::Requester::ConnectedUDP::Sender < Resolv::DNS::Requester::Sender
  declare_methods 'data/0 send/0'
end
class Resolv::DNS::Requester::UnconnectedUDP < Resolv::DNS::Requester
  declare_methods 'close/0 lazy_initialize/0 recv_reply/1 sender/3..4'
  declare_private_methods 'initialize'
end
class Resolv::DNS::Requester::MDNSOneShot < Resolv::DNS::Requester::UnconnectedUDP
  declare_methods 'sender/3..4 sender_for/2'
end
class Resolv::DNS::Requester::RequestError < StandardError; end
class Resolv::DNS::Requester::TCP < Resolv::DNS::Requester
  declare_methods 'close/0 recv_reply/1 sender/2..4'
  declare_private_methods 'initialize/1..2'
end
class Resolv::DNS::Requester::TCP::Sender < Resolv::DNS::Requester::Sender
  declare_methods 'data/0 send/0'
end
class Resolv::DNS::Requester::UnconnectedUDP::Sender < Resolv::DNS::Requester::Sender
  declare_methods 'data/0 send/0'
  declare_private_methods 'initialize/5'
end
class Resolv::DNS::Resource < Resolv::DNS::Query
  Type11_Class1 = ::Resolv::DNS::Resource::IN::WKS
  Type1_Class1 = ::Resolv::DNS::Resource::IN::A
  Type28_Class1 = ::Resolv::DNS::Resource::IN::AAAA
  Type33_Class1 = ::Resolv::DNS::Resource::IN::SRV
  Type64_Class1 = ::Resolv::DNS::Resource::IN::SVCB
  Type65_Class1 = ::Resolv::DNS::Resource::IN::HTTPS
  var_type :ClassInsensitiveTypes, '::Array<%dyn>'
  declare_constants 'ClassValue'
  declare_methods 'encode_rdata/1 ttl/0'
  class << self
    declare_methods 'decode_rdata/1 get_class/2'
  end
end
class Resolv::DNS::Resource::ANY < Resolv::DNS::Query
  var_type :TypeValue, '::Integer'
end
class Resolv::DNS::Resource::CAA < Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'critical?/0 encode_rdata/1 flags/0 tag/0 value/0'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Resolv::DNS::Resource::DomainName < Resolv::DNS::Resource
  declare_methods 'encode_rdata/1 name/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Resolv::DNS::Resource::CNAME < Resolv::DNS::Resource::DomainName
  var_type :TypeValue, '::Integer'
end
module Resolv::DNS::Resource::ClassHash
  declare_private_methods '[]=/2'
  class << self
    declare_methods '[]=/2'
  end
end
class Resolv::DNS::Resource::Generic < Resolv::DNS::Resource
  declare_methods 'data/0 encode_rdata/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'create/2 decode_rdata/1'
  end
end
class Resolv::DNS::Resource::HINFO < Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'cpu/0 encode_rdata/1 os/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
module Resolv::DNS::Resource::IN
  var_type :ClassValue, '::Integer'
end
class Resolv::DNS::Resource::IN::A < Resolv::DNS::Resource
  var_type %i[ClassValue TypeValue], '::Integer'
  declare_methods 'address/0 encode_rdata/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Resolv::DNS::Resource::IN::AAAA < Resolv::DNS::Resource
  var_type %i[ClassValue TypeValue], '::Integer'
  declare_methods 'address/0 encode_rdata/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Resolv::DNS::Resource::IN::ANY < Resolv::DNS::Resource::ANY
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::IN::CAA < Resolv::DNS::Resource::CAA
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::IN::CNAME < Resolv::DNS::Resource::CNAME
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::IN::HINFO < Resolv::DNS::Resource::HINFO
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::IN::ServiceBinding
  declare_methods 'alias_mode?/0 encode_rdata/1 params/0 priority/0 service_mode?/0 target/0'
  declare_private_methods 'initialize/2..3'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Resolv::DNS::Resource::IN::HTTPS < Resolv::DNS::Resource::IN::ServiceBinding
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::LOC < Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'altitude/0 encode_rdata/1 hprecision/0 latitude/0 longitude/0 ssize/0 version/0 vprecision/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Resolv::DNS::Resource::IN::LOC < Resolv::DNS::Resource::LOC
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::MINFO < Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'emailbx/0 encode_rdata/1 rmailbx/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Resolv::DNS::Resource::IN::MINFO < Resolv::DNS::Resource::MINFO
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::MX < Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'encode_rdata/1 exchange/0 preference/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Resolv::DNS::Resource::IN::MX < Resolv::DNS::Resource::MX
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::NS < Resolv::DNS::Resource::DomainName
  var_type :TypeValue, '::Integer'
end
class Resolv::DNS::Resource::IN::NS < Resolv::DNS::Resource::NS
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::PTR < Resolv::DNS::Resource::DomainName
  var_type :TypeValue, '::Integer'
end
class Resolv::DNS::Resource::IN::PTR < Resolv::DNS::Resource::PTR
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::SOA < Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'encode_rdata/1 expire/0 minimum/0 mname/0 refresh/0 retry/0 rname/0 serial/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Resolv::DNS::Resource::IN::SOA < Resolv::DNS::Resource::SOA
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::IN::SRV < Resolv::DNS::Resource
  var_type %i[ClassValue TypeValue], '::Integer'
  declare_methods 'encode_rdata/1 port/0 priority/0 target/0 weight/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Resolv::DNS::Resource::IN::SVCB < Resolv::DNS::Resource::IN::ServiceBinding
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::TXT < Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'data/0 encode_rdata/1 strings/0'
  declare_private_methods 'initialize/1..'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Resolv::DNS::Resource::IN::TXT < Resolv::DNS::Resource::TXT
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::IN::WKS < Resolv::DNS::Resource
  var_type %i[ClassValue TypeValue], '::Integer'
  declare_methods 'address/0 bitmap/0 encode_rdata/1 protocol/0'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Resolv::DNS::Resource::Type12_Class1 < Resolv::DNS::Resource::PTR
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::Type13_Class1 < Resolv::DNS::Resource::HINFO
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::Type14_Class1 < Resolv::DNS::Resource::MINFO
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::Type15_Class1 < Resolv::DNS::Resource::MX
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::Type16_Class1 < Resolv::DNS::Resource::TXT
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::Type255_Class1 < Resolv::DNS::Resource::ANY
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::Type257_Class1 < Resolv::DNS::Resource::CAA
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::Type29_Class1 < Resolv::DNS::Resource::LOC
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::Type2_Class1 < Resolv::DNS::Resource::NS
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::Type5_Class1 < Resolv::DNS::Resource::CNAME
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::Resource::Type6_Class1 < Resolv::DNS::Resource::SOA
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Resolv::DNS::SvcParam
  var_type :ClassHash, '::Hash<%dyn, %dyn>'
  class << self
    declare_methods 'key_name/0 key_number/0'
  end
end
class Resolv::DNS::SvcParam::ALPN < Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'encode/1 protocol_ids/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Resolv::DNS::SvcParam::DoHPath < Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'encode/1 template/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Resolv::DNS::SvcParam::Generic < Resolv::DNS::SvcParam
  declare_methods 'encode/1 value/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'create/1 decode/1'
  end
end
class Resolv::DNS::SvcParam::IPv4Hint < Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'addresses/0 encode/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Resolv::DNS::SvcParam::IPv6Hint < Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'addresses/0 encode/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Resolv::DNS::SvcParam::Mandatory < Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'encode/1 keys/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Resolv::DNS::SvcParam::NoDefaultALPN < Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'encode/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Resolv::DNS::SvcParam::Port < Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'encode/1 port/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Resolv::DNS::SvcParams
  include ::Enumerable
  declare_methods '[]/1 add/1 count/0 delete/1 each/0 empty?/0 encode/1'
  declare_private_methods 'canonical_key/1 initialize/0..1'
  class << self
    declare_methods 'decode/1'
  end
end
class Resolv::Hosts
  var_type :DefaultFileName, '::String'
  declare_methods 'each_address/1 each_name/1 getaddress/1 getaddresses/1 getname/1 getnames/1 lazy_initialize/0'
  declare_private_methods 'initialize/0..1'
end
class Resolv::IPv4
  var_type %i[Regex Regex256], '::Regexp'
  declare_methods 'address/0 to_name/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'create/1'
  end
end
class Resolv::IPv6
  var_type %i[Regex Regex_6Hex4Dec Regex_8Hex Regex_8HexLinkLocal Regex_CompressedHex Regex_CompressedHex4Dec
    Regex_CompressedHexLinkLocal], '::Regexp'
  declare_methods 'address/0 to_name/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'create/1'
  end
end
module Resolv::LOC; end
class Resolv::LOC::Alt
  var_type :Regex, '::Regexp'
  declare_methods 'altitude/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'create/1'
  end
end
class Resolv::LOC::Coord
  var_type :Regex, '::Regexp'
  declare_methods 'coordinates/0 orientation/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'create/1'
  end
end
class Resolv::LOC::Size
  var_type :Regex, '::Regexp'
  declare_methods 'scalar/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'create/1'
  end
end
class Resolv::MDNS < Resolv::DNS
  var_type %i[AddressV4 AddressV6], '::String'
  var_type :Addresses, '::Array<%dyn>'
  var_type :Port, '::Integer'
  declare_methods 'each_address/1 make_udp_requester/0'
  declare_private_methods 'initialize/0..1'
end
class Resolv::ResolvTimeout < Timeout::Error; end
