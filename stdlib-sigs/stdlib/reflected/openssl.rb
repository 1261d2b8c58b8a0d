# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module OpenSSL; end
module OpenSSL::ASN1; end
module OpenSSL::ASN1::TaggedASN1Data; end
class OpenSSL::PKCS7; end
class OpenSSL::PKCS7::SignerInfo; end
module OpenSSL::SSL; end
module OpenSSL::SSL::SocketForwarder; end
module OpenSSL::X509; end
class OpenSSL::X509::Extension; end
module OpenSSL::X509::Extension::AuthorityKeyIdentifier; end
module OpenSSL::X509::Extension::SubjectKeyIdentifier; end
module OpenSSL::X509::Extension::CRLDistributionPoints; end
module OpenSSL::X509::Extension::AuthorityInfoAccess; end
module OpenSSL::X509::Extension::Helpers; end
module OpenSSL
  var_type :OPENSSL_FIPS, '%bool'
  var_type %i[OPENSSL_LIBRARY_VERSION OPENSSL_VERSION VERSION], '::String'
  var_type :OPENSSL_VERSION_NUMBER, '::Integer'
  declare_private_methods 'Digest/1 debug/0 debug=/1 errors/0 fips_mode/0 fips_mode=/1'
  class << self
    declare_methods 'Digest/1 debug/0 debug=/1 errors/0 fips_mode/0 fips_mode=/1 fixed_length_secure_compare/2
      secure_compare/2'
  end
end
module OpenSSL::ASN1
  var_type %i[BIT_STRING BMPSTRING BOOLEAN CHARACTER_STRING EMBEDDED_PDV ENUMERATED EOC EXTERNAL GENERALIZEDTIME
    GENERALSTRING GRAPHICSTRING IA5STRING INTEGER ISO64STRING NULL NUMERICSTRING OBJECT OBJECT_DESCRIPTOR
    OCTET_STRING PRINTABLESTRING REAL RELATIVE_OID SEQUENCE SET T61STRING UNIVERSALSTRING UTCTIME UTF8STRING
    VIDEOTEXSTRING], '::Integer'
  var_type :CLASS_TAG_MAP, '::Hash<%dyn, ::Integer>'
  var_type :UNIVERSAL_TAG_NAME, '::Array<%dyn>'
  declare_private_methods 'BMPString BitString Boolean EndOfContent Enumerated GeneralString GeneralizedTime
    GraphicString IA5String ISO64String Integer Null NumericString ObjectId OctetString PrintableString Sequence Set
    T61String UTCTime UTF8String UniversalString VideotexString decode/1 decode_all/1 traverse/1'
  class << self
    declare_methods 'BMPString BitString Boolean EndOfContent Enumerated GeneralString GeneralizedTime GraphicString
      IA5String ISO64String Integer Null NumericString ObjectId OctetString PrintableString Sequence Set T61String
      UTCTime UTF8String UniversalString VideotexString decode/1 decode_all/1 take_default_tag/1 traverse/1'
  end
end
class OpenSSL::ASN1::ASN1Data
  declare_methods 'indefinite_length/0 indefinite_length=/1 infinite_length/0 infinite_length=/1 tag/0 tag=/1
    tag_class/0 tag_class=/1 to_der/0 value/0 value=/1'
  declare_private_methods 'initialize/3'
end
class OpenSSL::OpenSSLError < StandardError
  declare_methods 'detailed_message errors/0'
end
class OpenSSL::ASN1::ASN1Error < OpenSSL::OpenSSLError; end
class OpenSSL::ASN1::Primitive < OpenSSL::ASN1::ASN1Data
  include ::OpenSSL::ASN1::TaggedASN1Data
  declare_methods 'tagging/0 tagging=/1 to_der/0'
  declare_private_methods 'initialize'
end
class OpenSSL::ASN1::BMPString < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::BitString < OpenSSL::ASN1::Primitive
  declare_methods 'unused_bits/0 unused_bits=/1'
  declare_private_methods 'initialize'
end
class OpenSSL::ASN1::Boolean < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::Constructive < OpenSSL::ASN1::ASN1Data
  include ::Enumerable
  include ::OpenSSL::ASN1::TaggedASN1Data
  declare_methods 'each/0 tagging/0 tagging=/1 to_der/0'
  declare_private_methods 'initialize'
end
class OpenSSL::ASN1::EndOfContent < OpenSSL::ASN1::ASN1Data
  declare_methods 'to_der/0'
  declare_private_methods 'initialize/0'
end
class OpenSSL::ASN1::Enumerated < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::GeneralString < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::GeneralizedTime < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::GraphicString < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::IA5String < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::ISO64String < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::Integer < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::Null < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::NumericString < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::ObjectId < OpenSSL::ASN1::Primitive
  declare_methods 'ln/0 long_name/0 oid/0 short_name/0 sn/0'
  class << self
    declare_methods 'register/3'
  end
end
class OpenSSL::ASN1::OctetString < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::PrintableString < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::Sequence < OpenSSL::ASN1::Constructive; end
class OpenSSL::ASN1::Set < OpenSSL::ASN1::Constructive; end
class OpenSSL::ASN1::T61String < OpenSSL::ASN1::Primitive; end
module OpenSSL::ASN1::TaggedASN1Data
  declare_methods 'tagging/0 tagging=/1'
  declare_private_methods 'initialize/1..4'
end
class OpenSSL::ASN1::UTCTime < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::UTF8String < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::UniversalString < OpenSSL::ASN1::Primitive; end
class OpenSSL::ASN1::VideotexString < OpenSSL::ASN1::Primitive; end
class OpenSSL::BN
  include ::Comparable
  var_type :CONSTTIME, '::Integer'
  declare_methods '%/1 */1 **/1 +/1 +@/0 -/1 -@/0 //1 <</1 <=>/1 ===/1 >>/1 abs/0 bit_set?/1 clear_bit!/1 cmp/1
    coerce/1 copy/1 gcd/1 get_flags/1 lshift!/1 mask_bits!/1 mod_add/2 mod_exp/2 mod_inverse/1 mod_mul/2 mod_sqr/1
    mod_sqrt/1 mod_sub/2 negative?/0 num_bits/0 num_bytes/0 odd?/0 one?/0 prime? prime_fasttest? rshift!/1
    set_bit!/1 set_flags/1 sqr/0 to_bn/0 to_i/0 to_int/0 to_s ucmp/1 zero?/0'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'generate_prime pseudo_rand pseudo_rand_range/1 rand rand_range/1'
  end
end
class OpenSSL::BNError < OpenSSL::OpenSSLError; end
module OpenSSL::Buffering
  include ::Enumerable
  var_type :BLOCK_SIZE, '::Integer'
  declare_methods '<</1 close/0 each/0..1 each_byte/0 each_line/0..1 eof/0 eof?/0 flush/0 getbyte/0 getc/0 gets/0..3
    print printf/1.. puts read/0..2 read_nonblock/1..3 readbyte/0 readchar/0 readline/0..1 readlines/0..1
    readpartial/1..2 sync/0 sync=/1 ungetc/1 write write_nonblock/1..2'
  declare_private_methods 'consume_rbuff/0..1 do_write/1 fill_rbuff/0 initialize'
end
class OpenSSL::Buffering::Buffer < String
  var_type :BINARY, '::Encoding'
  declare_methods '<</1 concat'
  declare_private_methods 'initialize'
end
class OpenSSL::Cipher
  declare_methods 'auth_data=/1 auth_tag auth_tag=/1 auth_tag_len=/1 authenticated?/0 block_size/0 ccm_data_len=/1
    decrypt encrypt final/0 iv=/1 iv_len/0 iv_len=/1 key=/1 key_len/0 key_len=/1 name/0 padding=/1 pkcs5_keyivgen
    random_iv/0 random_key/0 reset/0 update'
  declare_private_methods 'ciphers/0 initialize/1 initialize_copy/1'
  class << self
    declare_methods 'ciphers/0'
  end
end
class OpenSSL::Cipher::AES < OpenSSL::Cipher
  declare_private_methods 'initialize'
end
class OpenSSL::Cipher::AES128 < OpenSSL::Cipher
  declare_private_methods 'initialize/0..1'
end
class OpenSSL::Cipher::AES192 < OpenSSL::Cipher
  declare_private_methods 'initialize/0..1'
end
class OpenSSL::Cipher::AES256 < OpenSSL::Cipher
  declare_private_methods 'initialize/0..1'
end
class OpenSSL::Cipher::CipherError < OpenSSL::OpenSSLError; end
class OpenSSL::Cipher::AuthTagError < OpenSSL::Cipher::CipherError; end
class OpenSSL::Cipher::BF < OpenSSL::Cipher
  declare_private_methods 'initialize'
end
class OpenSSL::Cipher::CAST5 < OpenSSL::Cipher
  declare_private_methods 'initialize'
end
class OpenSSL::Cipher::Cipher < OpenSSL::Cipher; end
class OpenSSL::Cipher::DES < OpenSSL::Cipher
  declare_private_methods 'initialize'
end
class OpenSSL::Cipher::IDEA < OpenSSL::Cipher
  declare_private_methods 'initialize'
end
class OpenSSL::Cipher::RC2 < OpenSSL::Cipher
  declare_private_methods 'initialize'
end
class OpenSSL::Cipher::RC4 < OpenSSL::Cipher
  declare_private_methods 'initialize'
end
class OpenSSL::Cipher::RC5 < OpenSSL::Cipher
  declare_private_methods 'initialize'
end
class OpenSSL::Config
  include ::Enumerable
  var_type :DEFAULT_CONFIG_FILE, '::String'
  declare_methods '[]/1 each/0 get_value/2 sections/0'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'load parse/1 parse_config/1'
  end
end
class OpenSSL::ConfigError < OpenSSL::OpenSSLError; end
class OpenSSL::Digest < Digest::Class
  declare_methods '<</1 block_length/0 digest_length/0 name/0 reset/0 update/1'
  declare_private_methods 'digests/0 finish initialize initialize_copy/1'
  class << self
    declare_methods 'digest/2 digests/0'
  end
end
class OpenSSL::Digest::Digest < OpenSSL::Digest; end
class OpenSSL::Digest::DigestError < OpenSSL::OpenSSLError; end
class OpenSSL::Digest::MD4 < OpenSSL::Digest
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'digest/1 hexdigest/1'
  end
end
class OpenSSL::Digest::MD5 < OpenSSL::Digest
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'digest/1 hexdigest/1'
  end
end
class OpenSSL::Digest::RIPEMD160 < OpenSSL::Digest
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'digest/1 hexdigest/1'
  end
end
class OpenSSL::Digest::SHA1 < OpenSSL::Digest
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'digest/1 hexdigest/1'
  end
end
class OpenSSL::Digest::SHA224 < OpenSSL::Digest
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'digest/1 hexdigest/1'
  end
end
class OpenSSL::Digest::SHA256 < OpenSSL::Digest
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'digest/1 hexdigest/1'
  end
end
class OpenSSL::Digest::SHA384 < OpenSSL::Digest
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'digest/1 hexdigest/1'
  end
end
class OpenSSL::Digest::SHA512 < OpenSSL::Digest
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'digest/1 hexdigest/1'
  end
end
module OpenSSL::ExtConfig
  var_type %i[HAVE_TLSEXT_HOST_NAME OPENSSL_NO_SOCK], '%bool'
end
class OpenSSL::HMAC
  declare_methods '<</1 base64digest/0 digest/0 hexdigest/0 reset/0 update/1'
  declare_private_methods 'initialize/2 initialize_copy/1'
  class << self
    declare_methods 'base64digest/3 digest/3 hexdigest/3'
  end
end
class OpenSSL::HMACError < OpenSSL::OpenSSLError; end
module OpenSSL::KDF
  declare_private_methods 'hkdf pbkdf2_hmac scrypt'
  class << self
    declare_methods 'hkdf pbkdf2_hmac scrypt'
  end
end
class OpenSSL::KDF::KDFError < OpenSSL::OpenSSLError; end
module OpenSSL::Marshal
  declare_methods '_dump/1'
  class << self
    declare_methods 'included/1'
  end
end
module OpenSSL::Marshal::ClassMethods
  declare_methods '_load/1'
end
module OpenSSL::Netscape; end
class OpenSSL::Netscape::SPKI
  declare_methods 'challenge/0 challenge=/1 public_key/0 public_key=/1 sign/2 to_der/0 to_pem/0 to_text/0 verify/1'
  declare_private_methods 'initialize'
end
class OpenSSL::Netscape::SPKIError < OpenSSL::OpenSSLError; end
module OpenSSL::OCSP
  var_type %i[NOCASIGN NOCERTS NOCHAIN NOCHECKS NODELEGATED NOEXPLICIT NOINTERN NOSIGS NOTIME NOVERIFY RESPID_KEY
    RESPONSE_STATUS_INTERNALERROR RESPONSE_STATUS_MALFORMEDREQUEST RESPONSE_STATUS_SIGREQUIRED
    RESPONSE_STATUS_SUCCESSFUL RESPONSE_STATUS_TRYLATER RESPONSE_STATUS_UNAUTHORIZED
    REVOKED_STATUS_AFFILIATIONCHANGED REVOKED_STATUS_CACOMPROMISE REVOKED_STATUS_CERTIFICATEHOLD
    REVOKED_STATUS_CESSATIONOFOPERATION REVOKED_STATUS_KEYCOMPROMISE REVOKED_STATUS_NOSTATUS
    REVOKED_STATUS_REMOVEFROMCRL REVOKED_STATUS_SUPERSEDED REVOKED_STATUS_UNSPECIFIED TRUSTOTHER V_CERTSTATUS_GOOD
    V_CERTSTATUS_REVOKED V_CERTSTATUS_UNKNOWN V_RESPID_KEY V_RESPID_NAME], '::Integer'
end
class OpenSSL::OCSP::BasicResponse
  declare_methods 'add_nonce add_status/7 copy_nonce/1 find_response/1 responses/0 sign status/0 to_der/0 verify'
  declare_private_methods 'initialize initialize_copy/1'
end
class OpenSSL::OCSP::CertificateId
  declare_methods 'cmp/1 cmp_issuer/1 hash_algorithm/0 issuer_key_hash/0 issuer_name_hash/0 serial/0 to_der/0'
  declare_private_methods 'initialize initialize_copy/1'
end
class OpenSSL::OCSP::OCSPError < OpenSSL::OpenSSLError; end
class OpenSSL::OCSP::Request
  declare_methods 'add_certid/1 add_nonce certid/0 check_nonce/1 sign signed?/0 to_der/0 verify'
  declare_private_methods 'initialize initialize_copy/1'
end
class OpenSSL::OCSP::Response
  declare_methods 'basic/0 status/0 status_string/0 to_der/0'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'create/2'
  end
end
class OpenSSL::OCSP::SingleResponse
  declare_methods 'cert_status/0 certid/0 check_validity extensions/0 next_update/0 revocation_reason/0
    revocation_time/0 this_update/0 to_der/0'
  declare_private_methods 'initialize/1 initialize_copy/1'
end
class OpenSSL::PKCS12
  var_type %i[KEY_EX KEY_SIG], '::Integer'
  declare_methods 'ca_certs/0 certificate/0 key/0 set_mac to_der/0'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'create'
  end
end
class OpenSSL::PKCS12::PKCS12Error < OpenSSL::OpenSSLError; end
module OpenSSL::PKCS5
  declare_private_methods 'pbkdf2_hmac/5 pbkdf2_hmac_sha1/4'
  class << self
    declare_methods 'pbkdf2_hmac/5 pbkdf2_hmac_sha1/4'
  end
end
class OpenSSL::PKCS7
  Signer = ::OpenSSL::PKCS7::SignerInfo
  var_type %i[BINARY DETACHED NOATTR NOCERTS NOCHAIN NOINTERN NOSIGS NOSMIMECAP NOVERIFY TEXT], '::Integer'
  declare_methods 'add_certificate/1 add_crl/1 add_data/1 add_recipient/1 add_signer/1 certificates/0
    certificates=/1 cipher=/1 crls/0 crls=/1 data/0 data=/1 decrypt detached/0 detached=/1 detached?/0
    error_string/0 error_string=/1 recipients/0 signers/0 to_der/0 to_pem/0 to_text/0 type/0 type=/1 verify'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'encrypt read_smime/1 sign write_smime'
  end
end
class OpenSSL::PKCS7::PKCS7Error < OpenSSL::OpenSSLError; end
class OpenSSL::PKCS7::RecipientInfo
  declare_methods 'enc_key/0 issuer/0 serial/0'
  declare_private_methods 'initialize/1'
end
class OpenSSL::PKCS7::SignerInfo
  declare_methods 'issuer/0 serial/0 signed_time/0'
  declare_private_methods 'initialize/3'
end
module OpenSSL::PKey
  declare_private_methods 'generate_key generate_parameters new_raw_private_key/2 new_raw_public_key/2 read'
  class << self
    declare_methods 'generate_key generate_parameters new_raw_private_key/2 new_raw_public_key/2 read'
  end
end
class OpenSSL::PKey::PKey
  declare_methods 'compare?/1 decrypt derive encrypt oid/0 private_to_der private_to_pem public_to_der/0
    public_to_pem/0 raw_private_key/0 raw_public_key/0 sign sign_raw to_text/0 verify verify_raw verify_recover'
  declare_private_methods 'initialize/0 initialize_copy/1'
end
class OpenSSL::PKey::DH < OpenSSL::PKey::PKey
  include ::OpenSSL::Marshal
  extend ::OpenSSL::Marshal::ClassMethods
  declare_methods 'compute_key/1 export/0 g/0 generate_key!/0 p/0 params/0 params_ok?/0 priv_key/0 private?/0
    pub_key/0 public?/0 public_key/0 q/0 set_key/2 set_pqg/3 to_der/0 to_pem/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'generate/1..2 new'
  end
end
class OpenSSL::PKey::PKeyError < OpenSSL::OpenSSLError; end
class OpenSSL::PKey::DHError < OpenSSL::PKey::PKeyError; end
class OpenSSL::PKey::DSA < OpenSSL::PKey::PKey
  include ::OpenSSL::Marshal
  extend ::OpenSSL::Marshal::ClassMethods
  declare_methods 'export g/0 p/0 params/0 priv_key/0 private?/0 pub_key/0 public?/0 public_key/0 q/0 set_key/2
    set_pqg/3 syssign/1 sysverify/2 to_der/0 to_pem to_s'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'generate/1 new'
  end
end
class OpenSSL::PKey::DSAError < OpenSSL::PKey::PKeyError; end
class OpenSSL::PKey::EC < OpenSSL::PKey::PKey
  include ::OpenSSL::Marshal
  extend ::OpenSSL::Marshal::ClassMethods
  var_type %i[EXPLICIT_CURVE NAMED_CURVE], '::Integer'
  declare_methods 'check_key/0 dh_compute_key/1 dsa_sign_asn1/1 dsa_verify_asn1/2 export generate_key/0
    generate_key!/0 group/0 group=/1 private?/0 private_key/0 private_key=/1 private_key?/0 public?/0 public_key/0
    public_key=/1 public_key?/0 to_der/0 to_pem'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'builtin_curves/0 generate/1'
  end
end
class OpenSSL::PKey::EC::Group
  declare_methods 'asn1_flag/0 asn1_flag=/1 cofactor/0 curve_name/0 degree/0 generator/0 order/0
    point_conversion_form/0 point_conversion_form=/1 seed/0 seed=/1 set_generator/3 to_der/0 to_pem/0 to_text/0'
  declare_private_methods 'initialize initialize_copy/1'
end
class OpenSSL::PKey::EC::Group::Error < OpenSSL::OpenSSLError; end
class OpenSSL::PKey::EC::Point
  declare_methods 'add/1 group/0 infinity?/0 invert!/0 make_affine!/0 mul on_curve?/0 set_to_infinity!/0 to_bn/0..1
    to_octet_string/1'
  declare_private_methods 'initialize initialize_copy/1'
end
class OpenSSL::PKey::EC::Point::Error < OpenSSL::OpenSSLError; end
class OpenSSL::PKey::ECError < OpenSSL::PKey::PKeyError; end
class OpenSSL::PKey::RSA < OpenSSL::PKey::PKey
  include ::OpenSSL::Marshal
  extend ::OpenSSL::Marshal::ClassMethods
  var_type %i[NO_PADDING PKCS1_OAEP_PADDING PKCS1_PADDING SSLV23_PADDING], '::Integer'
  declare_methods 'd/0 dmp1/0 dmq1/0 e/0 export iqmp/0 n/0 p/0 params/0 private?/0 private_decrypt/1..2
    private_encrypt/1..2 public?/0 public_decrypt/1..2 public_encrypt/1..2 public_key/0 q/0 set_crt_params/3
    set_factors/2 set_key/3 sign_pss to_der/0 to_pem to_s verify_pss'
  declare_private_methods 'initialize translate_padding_mode/1'
  class << self
    declare_methods 'generate/1..2 new'
  end
end
class OpenSSL::PKey::RSAError < OpenSSL::PKey::PKeyError; end
class OpenSSL::Provider
  declare_methods 'name/0 unload/0'
  class << self
    declare_methods 'load/1 provider_names/0'
  end
end
class OpenSSL::Provider::ProviderError < OpenSSL::OpenSSLError; end
module OpenSSL::Random
  declare_private_methods 'load_random_file/1 random_add/2 random_bytes/1 seed/1 status?/0 write_random_file/1'
  class << self
    declare_methods 'load_random_file/1 pseudo_bytes/1 random_add/2 random_bytes/1 seed/1 status?/0
      write_random_file/1'
  end
end
class OpenSSL::Random::RandomError < OpenSSL::OpenSSLError; end
module OpenSSL::SSL
  var_type %i[OP_ALL OP_ALLOW_CLIENT_RENEGOTIATION OP_ALLOW_NO_DHE_KEX OP_ALLOW_UNSAFE_LEGACY_RENEGOTIATION
    OP_CIPHER_SERVER_PREFERENCE OP_CLEANSE_PLAINTEXT OP_CRYPTOPRO_TLSEXT_BUG OP_DISABLE_TLSEXT_CA_NAMES
    OP_DONT_INSERT_EMPTY_FRAGMENTS OP_ENABLE_KTLS OP_ENABLE_MIDDLEBOX_COMPAT OP_EPHEMERAL_RSA
    OP_IGNORE_UNEXPECTED_EOF OP_LEGACY_SERVER_CONNECT OP_MICROSOFT_BIG_SSLV3_BUFFER OP_MICROSOFT_SESS_ID_BUG
    OP_MSIE_SSLV2_RSA_PADDING OP_NETSCAPE_CA_DN_BUG OP_NETSCAPE_CHALLENGE_BUG OP_NETSCAPE_DEMO_CIPHER_CHANGE_BUG
    OP_NETSCAPE_REUSE_CIPHER_CHANGE_BUG OP_NO_ANTI_REPLAY OP_NO_COMPRESSION OP_NO_ENCRYPT_THEN_MAC
    OP_NO_RENEGOTIATION OP_NO_SESSION_RESUMPTION_ON_RENEGOTIATION OP_NO_SSLv2 OP_NO_SSLv3 OP_NO_TICKET OP_NO_TLSv1
    OP_NO_TLSv1_1 OP_NO_TLSv1_2 OP_NO_TLSv1_3 OP_PKCS1_CHECK_1 OP_PKCS1_CHECK_2 OP_PRIORITIZE_CHACHA
    OP_SAFARI_ECDHE_ECDSA_BUG OP_SINGLE_DH_USE OP_SINGLE_ECDH_USE OP_SSLEAY_080_CLIENT_DH_BUG
    OP_SSLREF2_REUSE_CERT_TYPE_BUG OP_TLSEXT_PADDING OP_TLS_BLOCK_PADDING_BUG OP_TLS_D5_BUG OP_TLS_ROLLBACK_BUG
    SSL2_VERSION SSL3_VERSION TLS1_1_VERSION TLS1_2_VERSION TLS1_3_VERSION TLS1_VERSION VERIFY_CLIENT_ONCE
    VERIFY_FAIL_IF_NO_PEER_CERT VERIFY_NONE VERIFY_PEER], '::Integer'
  declare_private_methods 'verify_certificate_identity/2 verify_hostname/2 verify_wildcard/2'
  class << self
    declare_methods 'verify_certificate_identity/2 verify_hostname/2 verify_wildcard/2'
  end
end
class OpenSSL::SSL::SSLContext
  var_type :DEFAULT_CERT_STORE, '::OpenSSL::X509::Store'
  var_type :DEFAULT_PARAMS, '::Hash<::Symbol, %dyn>'
  var_type :DEFAULT_TMP_DH_CALLBACK, '::Proc'
  var_type :METHODS, '::Array<::Symbol>'
  var_type %i[SESSION_CACHE_BOTH SESSION_CACHE_CLIENT SESSION_CACHE_NO_AUTO_CLEAR SESSION_CACHE_NO_INTERNAL
    SESSION_CACHE_NO_INTERNAL_LOOKUP SESSION_CACHE_NO_INTERNAL_STORE SESSION_CACHE_OFF SESSION_CACHE_SERVER], '::Integer'
  declare_methods 'add_certificate alpn_protocols/0 alpn_protocols=/1 alpn_select_cb/0 alpn_select_cb=/1 ca_file/0
    ca_file=/1 ca_path/0 ca_path=/1 cert/0 cert=/1 cert_store/0 cert_store=/1 ciphers/0 ciphers=/1 client_ca/0
    client_ca=/1 client_cert_cb/0 client_cert_cb=/1 ecdh_curves=/1 enable_fallback_scsv/0 extra_chain_cert/0
    extra_chain_cert=/1 flush_sessions key/0 key=/1 max_version=/1 min_version=/1 npn_protocols/0 npn_protocols=/1
    npn_select_cb/0 npn_select_cb=/1 options/0 options=/1 renegotiation_cb/0 renegotiation_cb=/1 security_level/0
    security_level=/1 servername_cb/0 servername_cb=/1 session_add/1 session_cache_mode/0 session_cache_mode=/1
    session_cache_size/0 session_cache_size=/1 session_cache_stats/0 session_get_cb/0 session_get_cb=/1
    session_id_context/0 session_id_context=/1 session_new_cb/0 session_new_cb=/1 session_remove/1
    session_remove_cb/0 session_remove_cb=/1 set_params/0..1 setup/0 ssl_timeout/0 ssl_timeout=/1 ssl_version=/1
    timeout/0 timeout=/1 tmp_dh=/1 tmp_dh_callback/0 tmp_dh_callback=/1 verify_callback/0 verify_callback=/1
    verify_depth/0 verify_depth=/1 verify_hostname/0 verify_hostname=/1 verify_mode/0 verify_mode=/1'
  declare_private_methods 'initialize/0..1 set_minmax_proto_version/2'
end
class OpenSSL::SSL::SSLError < OpenSSL::OpenSSLError; end
class OpenSSL::SSL::SSLErrorWaitReadable < OpenSSL::SSL::SSLError
  include ::IO::WaitReadable
end
class OpenSSL::SSL::SSLErrorWaitWritable < OpenSSL::SSL::SSLError
  include ::IO::WaitWritable
end
class OpenSSL::SSL::SSLServer
  include ::OpenSSL::SSL::SocketForwarder
  declare_methods 'accept/0 close/0 listen/0..1 shutdown/0..1 start_immediately/0 start_immediately=/1 to_io/0'
  declare_private_methods 'initialize/2'
end
class OpenSSL::SSL::SSLSocket
  include ::OpenSSL::Buffering
  include ::OpenSSL::SSL::SocketForwarder
  declare_methods 'accept/0 accept_nonblock alpn_protocol/0 cert/0 cipher/0 client_ca/0 connect/0 connect_nonblock
    context/0 finished_message/0 hostname/0 hostname=/1 io/0 npn_protocol/0 peer_cert/0 peer_cert_chain/0
    peer_finished_message/0 pending/0 post_connection_check/1 session/0 session=/1 session_reused?/0 ssl_version/0
    state/0 sync_close/0 sync_close=/1 sysclose/0 sysread syswrite/1 tmp_key/0 to_io/0 verify_result/0'
  declare_private_methods 'client_cert_cb/0 initialize session_get_cb/0 session_new_cb/0 stop/0 sysread_nonblock
    syswrite_nonblock tmp_dh_callback/0 using_anon_cipher?/0'
  class << self
    declare_methods 'open/2..5'
  end
end
class OpenSSL::SSL::Session
  declare_methods 'id/0 time/0 time=/1 timeout/0 timeout=/1 to_der/0 to_pem/0 to_text/0'
  declare_private_methods 'initialize/1 initialize_copy/1'
end
class OpenSSL::SSL::Session::SessionError < OpenSSL::OpenSSLError; end
module OpenSSL::SSL::SocketForwarder
  declare_methods 'addr/0 closed?/0 do_not_reverse_lookup=/1 fcntl fileno/0 getsockopt/2 peeraddr/0 setsockopt/3'
end
module OpenSSL::Timestamp; end
class OpenSSL::Timestamp::Factory
  declare_methods 'additional_certs/0 additional_certs=/1 allowed_digests/0 allowed_digests=/1 create_timestamp/3
    default_policy_id/0 default_policy_id=/1 gen_time/0 gen_time=/1 serial_number/0 serial_number=/1'
end
class OpenSSL::Timestamp::Request
  declare_methods 'algorithm/0 algorithm=/1 cert_requested=/1 cert_requested?/0 message_imprint/0 message_imprint=/1
    nonce/0 nonce=/1 policy_id/0 policy_id=/1 to_der/0 to_text/0 version/0 version=/1'
  declare_private_methods 'initialize'
end
class OpenSSL::Timestamp::Response
  var_type %i[GRANTED GRANTED_WITH_MODS REJECTION REVOCATION_NOTIFICATION REVOCATION_WARNING WAITING], '::Integer'
  declare_methods 'failure_info/0 status/0 status_text/0 to_der/0 to_text/0 token/0 token_info/0 tsa_certificate/0
    verify'
  declare_private_methods 'initialize/1'
end
class OpenSSL::Timestamp::TimestampError < OpenSSL::OpenSSLError; end
class OpenSSL::Timestamp::TokenInfo
  declare_methods 'algorithm/0 gen_time/0 message_imprint/0 nonce/0 ordering/0 policy_id/0 serial_number/0 to_der/0
    to_text/0 version/0'
  declare_private_methods 'initialize/1'
end
module OpenSSL::X509
  var_type %i[DEFAULT_CERT_AREA DEFAULT_CERT_DIR DEFAULT_CERT_DIR_ENV DEFAULT_CERT_FILE DEFAULT_CERT_FILE_ENV
    DEFAULT_PRIVATE_DIR], '::String'
  var_type %i[PURPOSE_ANY PURPOSE_CRL_SIGN PURPOSE_NS_SSL_SERVER PURPOSE_OCSP_HELPER PURPOSE_SMIME_ENCRYPT
    PURPOSE_SMIME_SIGN PURPOSE_SSL_CLIENT PURPOSE_SSL_SERVER PURPOSE_TIMESTAMP_SIGN TRUST_COMPAT TRUST_EMAIL
    TRUST_OBJECT_SIGN TRUST_OCSP_REQUEST TRUST_OCSP_SIGN TRUST_SSL_CLIENT TRUST_SSL_SERVER TRUST_TSA
    V_ERR_AKID_ISSUER_SERIAL_MISMATCH V_ERR_AKID_SKID_MISMATCH V_ERR_APPLICATION_VERIFICATION V_ERR_CA_KEY_TOO_SMALL
    V_ERR_CA_MD_TOO_WEAK V_ERR_CERT_CHAIN_TOO_LONG V_ERR_CERT_HAS_EXPIRED V_ERR_CERT_NOT_YET_VALID
    V_ERR_CERT_REJECTED V_ERR_CERT_REVOKED V_ERR_CERT_SIGNATURE_FAILURE V_ERR_CERT_UNTRUSTED V_ERR_CRL_HAS_EXPIRED
    V_ERR_CRL_NOT_YET_VALID V_ERR_CRL_PATH_VALIDATION_ERROR V_ERR_CRL_SIGNATURE_FAILURE V_ERR_DANE_NO_MATCH
    V_ERR_DEPTH_ZERO_SELF_SIGNED_CERT V_ERR_DIFFERENT_CRL_SCOPE V_ERR_EE_KEY_TOO_SMALL V_ERR_EMAIL_MISMATCH
    V_ERR_ERROR_IN_CERT_NOT_AFTER_FIELD V_ERR_ERROR_IN_CERT_NOT_BEFORE_FIELD V_ERR_ERROR_IN_CRL_LAST_UPDATE_FIELD
    V_ERR_ERROR_IN_CRL_NEXT_UPDATE_FIELD V_ERR_EXCLUDED_VIOLATION V_ERR_HOSTNAME_MISMATCH V_ERR_INVALID_CA
    V_ERR_INVALID_CALL V_ERR_INVALID_EXTENSION V_ERR_INVALID_NON_CA V_ERR_INVALID_POLICY_EXTENSION
    V_ERR_INVALID_PURPOSE V_ERR_IP_ADDRESS_MISMATCH V_ERR_KEYUSAGE_NO_CERTSIGN V_ERR_KEYUSAGE_NO_CRL_SIGN
    V_ERR_KEYUSAGE_NO_DIGITAL_SIGNATURE V_ERR_NO_EXPLICIT_POLICY V_ERR_NO_VALID_SCTS V_ERR_OCSP_CERT_UNKNOWN
    V_ERR_OCSP_VERIFY_FAILED V_ERR_OCSP_VERIFY_NEEDED V_ERR_OUT_OF_MEM V_ERR_PATH_LENGTH_EXCEEDED V_ERR_PATH_LOOP
    V_ERR_PERMITTED_VIOLATION V_ERR_PROXY_CERTIFICATES_NOT_ALLOWED V_ERR_PROXY_PATH_LENGTH_EXCEEDED
    V_ERR_PROXY_SUBJECT_NAME_VIOLATION V_ERR_SELF_SIGNED_CERT_IN_CHAIN V_ERR_STORE_LOOKUP
    V_ERR_SUBJECT_ISSUER_MISMATCH V_ERR_SUBTREE_MINMAX V_ERR_SUITE_B_CANNOT_SIGN_P_384_WITH_P_256
    V_ERR_SUITE_B_INVALID_ALGORITHM V_ERR_SUITE_B_INVALID_CURVE V_ERR_SUITE_B_INVALID_SIGNATURE_ALGORITHM
    V_ERR_SUITE_B_INVALID_VERSION V_ERR_SUITE_B_LOS_NOT_ALLOWED V_ERR_UNABLE_TO_DECODE_ISSUER_PUBLIC_KEY
    V_ERR_UNABLE_TO_DECRYPT_CERT_SIGNATURE V_ERR_UNABLE_TO_DECRYPT_CRL_SIGNATURE V_ERR_UNABLE_TO_GET_CRL
    V_ERR_UNABLE_TO_GET_CRL_ISSUER V_ERR_UNABLE_TO_GET_ISSUER_CERT V_ERR_UNABLE_TO_GET_ISSUER_CERT_LOCALLY
    V_ERR_UNABLE_TO_VERIFY_LEAF_SIGNATURE V_ERR_UNHANDLED_CRITICAL_CRL_EXTENSION V_ERR_UNHANDLED_CRITICAL_EXTENSION
    V_ERR_UNNESTED_RESOURCE V_ERR_UNSPECIFIED V_ERR_UNSUPPORTED_CONSTRAINT_SYNTAX V_ERR_UNSUPPORTED_CONSTRAINT_TYPE
    V_ERR_UNSUPPORTED_EXTENSION_FEATURE V_ERR_UNSUPPORTED_NAME_SYNTAX V_FLAG_ALLOW_PROXY_CERTS
    V_FLAG_CHECK_SS_SIGNATURE V_FLAG_CRL_CHECK V_FLAG_CRL_CHECK_ALL V_FLAG_EXPLICIT_POLICY
    V_FLAG_EXTENDED_CRL_SUPPORT V_FLAG_IGNORE_CRITICAL V_FLAG_INHIBIT_ANY V_FLAG_INHIBIT_MAP V_FLAG_NOTIFY_POLICY
    V_FLAG_NO_ALT_CHAINS V_FLAG_NO_CHECK_TIME V_FLAG_PARTIAL_CHAIN V_FLAG_POLICY_CHECK V_FLAG_SUITEB_128_LOS
    V_FLAG_SUITEB_128_LOS_ONLY V_FLAG_SUITEB_192_LOS V_FLAG_TRUSTED_FIRST V_FLAG_USE_CHECK_TIME V_FLAG_USE_DELTAS
    V_FLAG_X509_STRICT V_OK], '::Integer'
end
class OpenSSL::X509::Attribute
  include ::OpenSSL::Marshal
  extend ::OpenSSL::Marshal::ClassMethods
  declare_methods 'oid/0 oid=/1 to_der/0 value/0 value=/1'
  declare_private_methods 'initialize initialize_copy/1'
end
class OpenSSL::X509::AttributeError < OpenSSL::OpenSSLError; end
class OpenSSL::X509::CRL
  include ::OpenSSL::Marshal
  include ::OpenSSL::X509::Extension::AuthorityKeyIdentifier
  extend ::OpenSSL::Marshal::ClassMethods
  declare_methods 'add_extension/1 add_revoked/1 extensions/0 extensions=/1 issuer/0 issuer=/1 last_update/0
    last_update=/1 next_update/0 next_update=/1 revoked/0 revoked=/1 sign/2 signature_algorithm/0 to_der/0 to_pem/0
    to_text/0 verify/1 version/0 version=/1'
  declare_private_methods 'initialize initialize_copy/1'
end
class OpenSSL::X509::CRLError < OpenSSL::OpenSSLError; end
class OpenSSL::X509::Certificate
  include ::OpenSSL::Marshal
  include ::OpenSSL::X509::Extension::SubjectKeyIdentifier
  include ::OpenSSL::X509::Extension::AuthorityKeyIdentifier
  include ::OpenSSL::X509::Extension::CRLDistributionPoints
  include ::OpenSSL::X509::Extension::AuthorityInfoAccess
  extend ::OpenSSL::Marshal::ClassMethods
  declare_methods 'add_extension/1 check_private_key/1 extensions/0 extensions=/1 issuer/0 issuer=/1 not_after/0
    not_after=/1 not_before/0 not_before=/1 public_key/0 public_key=/1 serial/0 serial=/1 sign/2
    signature_algorithm/0 subject/0 subject=/1 tbs_bytes/0 to_der/0 to_pem/0 to_text/0 verify/1 version/0 version=/1'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'load/1 load_file/1'
  end
end
class OpenSSL::X509::CertificateError < OpenSSL::OpenSSLError; end
class OpenSSL::X509::Extension
  include ::OpenSSL::Marshal
  extend ::OpenSSL::Marshal::ClassMethods
  declare_methods 'critical=/1 critical?/0 oid/0 oid=/1 to_a/0 to_der/0 to_h/0 value/0 value=/1 value_der/0'
  declare_private_methods 'initialize initialize_copy/1'
end
module OpenSSL::X509::Extension::AuthorityInfoAccess
  include ::OpenSSL::X509::Extension::Helpers
  declare_methods 'ca_issuer_uris/0 ocsp_uris/0'
  declare_private_methods 'parse_aia_asn1/0'
end
module OpenSSL::X509::Extension::AuthorityKeyIdentifier
  include ::OpenSSL::X509::Extension::Helpers
  declare_methods 'authority_key_identifier/0'
end
module OpenSSL::X509::Extension::CRLDistributionPoints
  include ::OpenSSL::X509::Extension::Helpers
  declare_methods 'crl_uris/0'
end
module OpenSSL::X509::Extension::Helpers
  declare_methods 'find_extension/1'
end
module OpenSSL::X509::Extension::SubjectKeyIdentifier
  include ::OpenSSL::X509::Extension::Helpers
  declare_methods 'subject_key_identifier/0'
end
class OpenSSL::X509::ExtensionError < OpenSSL::OpenSSLError; end
class OpenSSL::X509::ExtensionFactory
  declare_methods 'config/0 config=/1 create_ext create_ext_from_array/1 create_ext_from_hash/1
    create_ext_from_string/1 create_extension crl/0 crl=/1 issuer_certificate/0 issuer_certificate=/1
    subject_certificate/0 subject_certificate=/1 subject_request/0 subject_request=/1'
  declare_private_methods 'initialize'
end
class OpenSSL::X509::Name
  include ::Comparable
  include ::OpenSSL::Marshal
  extend ::OpenSSL::Marshal::ClassMethods
  var_type %i[COMPAT DEFAULT_OBJECT_TYPE MULTILINE ONELINE RFC2253], '::Integer'
  var_type :OBJECT_TYPE_TEMPLATE, '::Hash<::String, ::Integer>'
  declare_methods '<=>/1 add_entry cmp/1 hash_old/0 to_a/0 to_der/0 to_s to_utf8/0'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'parse/1..2 parse_openssl/1..2 parse_rfc2253/1..2'
  end
end
module OpenSSL::X509::Name::RFC2253DN
  var_type %i[AttributeType AttributeValue HexChar HexPair HexString Pair QuoteChar StringChar TypeAndValue], '::Regexp'
  var_type :Special, '::String'
  declare_private_methods 'expand_hexstring/1 expand_pair/1 expand_value/3 scan/1'
  class << self
    declare_methods 'expand_hexstring/1 expand_pair/1 expand_value/3 scan/1'
  end
end
class OpenSSL::X509::NameError < OpenSSL::OpenSSLError; end
class OpenSSL::X509::Request
  include ::OpenSSL::Marshal
  extend ::OpenSSL::Marshal::ClassMethods
  declare_methods 'add_attribute/1 attributes/0 attributes=/1 public_key/0 public_key=/1 sign/2
    signature_algorithm/0 subject/0 subject=/1 to_der/0 to_pem/0 to_text/0 verify/1 version/0 version=/1'
  declare_private_methods 'initialize initialize_copy/1'
end
class OpenSSL::X509::RequestError < OpenSSL::OpenSSLError; end
class OpenSSL::X509::Revoked
  declare_methods 'add_extension/1 extensions/0 extensions=/1 serial/0 serial=/1 time/0 time=/1 to_der/0'
  declare_private_methods 'initialize initialize_copy/1'
end
class OpenSSL::X509::RevokedError < OpenSSL::OpenSSLError; end
class OpenSSL::X509::Store
  declare_methods 'add_cert/1 add_crl/1 add_file/1 add_path/1 chain/0 error/0 error_string/0 flags=/1 purpose=/1
    set_default_paths/0 time=/1 trust=/1 verify verify_callback/0 verify_callback=/1'
  declare_private_methods 'initialize'
end
class OpenSSL::X509::StoreContext
  declare_methods 'chain/0 cleanup/0 current_cert/0 current_crl/0 error/0 error=/1 error_depth/0 error_string/0
    flags=/1 purpose=/1 time=/1 trust=/1 verify/0'
  declare_private_methods 'initialize'
end
class OpenSSL::X509::StoreError < OpenSSL::OpenSSLError; end
