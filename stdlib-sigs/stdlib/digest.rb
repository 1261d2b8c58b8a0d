module Digest
  type 'self.hexencode', '(%string) -> String'
end

module Digest::Instance
  type %i[<< update], '(%string) -> self'
  type :file, '(%path) -> self'
  type %i[reset new], '() -> self'
  type %i[digest hexdigest base64digest], '(?%string) -> String'
  type %i[digest! hexdigest! base64digest! to_s inspect], '() -> String'
  type %i[digest_length block_length length size], '() -> Integer'
  type :==, '(%any other) -> %bool'
end

class Digest::Class
  type %w[self.digest self.hexdigest self.base64digest], '(%string, *%any) -> String'
  type 'self.file', '(%path, *%any) -> %instance<self>'
end

class Digest::Base
  type %i[<< update], '(%string) -> self'
  type :reset, '() -> self'
  type %i[digest_length block_length], '() -> Integer'
end

# The rest of SecureRandom comes from Random::Formatter.
module SecureRandom
  type %w[self.bytes self.gen_random], '(%int length) -> String'
end
