# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Fiddle; end
module Fiddle::PackInfo; end
module Fiddle::ValueUtil; end
module Fiddle
  var_type %i[ALIGN_CHAR ALIGN_DOUBLE ALIGN_FLOAT ALIGN_INT ALIGN_INT16_T ALIGN_INT32_T ALIGN_INT64_T ALIGN_INT8_T
    ALIGN_INTPTR_T ALIGN_LONG ALIGN_LONG_LONG ALIGN_PTRDIFF_T ALIGN_SHORT ALIGN_SIZE_T ALIGN_SSIZE_T ALIGN_UINTPTR_T
    ALIGN_VOIDP RTLD_GLOBAL RTLD_LAZY RTLD_NOW RUBY_FREE SIZEOF_CHAR SIZEOF_CONST_STRING SIZEOF_DOUBLE SIZEOF_FLOAT
    SIZEOF_INT SIZEOF_INT16_T SIZEOF_INT32_T SIZEOF_INT64_T SIZEOF_INT8_T SIZEOF_INTPTR_T SIZEOF_LONG
    SIZEOF_LONG_LONG SIZEOF_PTRDIFF_T SIZEOF_SHORT SIZEOF_SIZE_T SIZEOF_SSIZE_T SIZEOF_UINTPTR_T SIZEOF_VOIDP
    TYPE_CHAR TYPE_CONST_STRING TYPE_DOUBLE TYPE_FLOAT TYPE_INT TYPE_INT16_T TYPE_INT32_T TYPE_INT64_T TYPE_INT8_T
    TYPE_INTPTR_T TYPE_LONG TYPE_LONG_LONG TYPE_PTRDIFF_T TYPE_SHORT TYPE_SIZE_T TYPE_SSIZE_T TYPE_UINTPTR_T
    TYPE_VARIADIC TYPE_VOID TYPE_VOIDP], '::Integer'
  var_type %i[BUILD_RUBY_PLATFORM VERSION], '::String'
  var_type :NULL, '::Fiddle::Pointer'
  var_type :WINDOWS, '%bool'
  declare_private_methods 'dlopen/1 dlunwrap/1 dlwrap/1 free/1 malloc/1 realloc/2'
  class << self
    declare_methods 'dlopen/1 dlunwrap/1 dlwrap/1 free/1 last_error/0 last_error=/1 malloc/1 realloc/2'
  end
end
module Fiddle::BasicTypes
  declare_private_methods 'included/1'
  class << self
    declare_methods 'included/1'
  end
end
module Fiddle::CParser
  declare_methods 'parse_ctype/1..2 parse_signature/1..2 parse_struct_signature/1..2'
  declare_private_methods 'compact/1 split_arguments/1..2'
end
class Fiddle::CStruct
  include ::Enumerable
  declare_methods 'each/0 each_pair/0 replace/1 to_h/0'
  declare_private_methods 'unstruct/1'
  class << self
    declare_methods 'entity_class/0 offsetof/3'
  end
end
module Fiddle::CStructBuilder
  declare_private_methods 'create/3'
  class << self
    declare_methods 'create/3'
  end
end
class Fiddle::Pointer
  declare_methods '+/1 +@/0 -/1 -@/0 <=>/1 [] []= call_free/0 free/0 free=/1 freed?/0 null?/0 ptr/0 ref/0 size/0
    size=/1 to_i/0 to_int/0 to_s to_str to_value/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods '[]/1 malloc to_ptr/1'
  end
end
class Fiddle::CStructEntity < Fiddle::Pointer
  include ::Fiddle::PackInfo
  include ::Fiddle::ValueUtil
  declare_methods '[] []= assign_names/1 set_ctypes/1'
  declare_private_methods 'initialize/2..3'
  class << self
    declare_methods 'alignment/1 malloc/1..3 size/1'
  end
end
class Fiddle::CUnion
  class << self
    declare_methods 'entity_class/0 offsetof/3'
  end
end
class Fiddle::CUnionEntity < Fiddle::CStructEntity
  declare_methods 'set_ctypes/1'
  class << self
    declare_methods 'size/1'
  end
end
class Fiddle::Error < StandardError; end
class Fiddle::ClearedReferenceError < Fiddle::Error; end
class Fiddle::Closure
  declare_methods 'args/0 ctype/0 to_i/0'
  declare_private_methods 'initialize'
end
class Fiddle::Closure::BlockCaller < Fiddle::Closure
  declare_methods 'call'
  declare_private_methods 'initialize/2..3'
end
class Fiddle::CompositeHandler
  declare_methods '[]/1 handlers/0 sym/1'
  declare_private_methods 'initialize/1'
end
class Fiddle::DLError < Fiddle::Error; end
class Fiddle::Function
  var_type :DEFAULT, '::Integer'
  declare_methods 'abi/0 call name/0 need_gvl?/0 ptr/0 to_i/0 to_proc/0'
  declare_private_methods 'initialize'
end
class Fiddle::Handle
  var_type %i[DEFAULT NEXT], '::Fiddle::Handle'
  var_type %i[RTLD_GLOBAL RTLD_LAZY RTLD_NOW], '::Integer'
  declare_methods '[]/1 close/0 close_enabled?/0 disable_close/0 enable_close/0 file_name/0 sym/1 to_i/0 to_ptr/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods '[]/1 sym/1'
  end
end
module Fiddle::Importer
  include ::Fiddle
  include ::Fiddle::CParser
  extend ::Fiddle::Importer
  declare_methods '[]/1 bind/1.. bind_function/3..4 create_value/1..2 dlload extern/1.. handler/0
    import_function/3..4 import_symbol/1 import_value/2 sizeof/1 struct/1 typealias/2 union/1 value/1..2'
  declare_private_methods 'parse_bind_options/1 type_alias/0'
end
class Fiddle::MemoryView
  declare_methods '[] byte_size/0 format/0 item_size/0 ndim/0 obj/0 readonly?/0 release/0 shape/0 strides/0
    sub_offsets/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'export/1'
  end
end
module Fiddle::PackInfo
  var_type %i[ALIGN_MAP SIZE_MAP], '::Hash<::Integer, ::Integer>'
  var_type :PACK_MAP, '::Hash<::Integer, ::String>'
  declare_private_methods 'align/2'
  class << self
    declare_methods 'align/2'
  end
end
class Fiddle::Packer
  include ::Fiddle::PackInfo
  declare_methods 'pack/1 size/0 unpack/1'
  declare_private_methods 'initialize/1 parse_types/1'
  class << self
    declare_methods '[]'
  end
end
class Fiddle::Pinned
  declare_methods 'clear/0 cleared?/0 ref/0'
  declare_private_methods 'initialize/1'
end
class Fiddle::StructArray < Array
  include ::Fiddle::ValueUtil
  declare_methods '[]=/2 to_ptr/0'
  declare_private_methods 'initialize/3'
end
module Fiddle::ValueUtil
  declare_methods 'signed_value/2 unsigned_value/2 wrap_arg/2..3 wrap_args/3'
end
module Fiddle::Win32Types
  declare_private_methods 'included/1'
  class << self
    declare_methods 'included/1'
  end
end
