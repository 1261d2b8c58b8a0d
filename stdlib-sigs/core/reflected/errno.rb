# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Errno; end
class Errno::NOERROR < SystemCallError; end
class Errno::ENOTSUP < SystemCallError; end
class Errno::EAGAIN < SystemCallError; end
module Errno
  EAUTH = ::Errno::NOERROR
  EBADARCH = ::Errno::NOERROR
  EBADEXEC = ::Errno::NOERROR
  EBADMACHO = ::Errno::NOERROR
  EBADRPC = ::Errno::NOERROR
  ECAPMODE = ::Errno::NOERROR
  EDEADLOCK = ::Errno::NOERROR
  EDEVERR = ::Errno::NOERROR
  EDOOFUS = ::Errno::NOERROR
  EFTYPE = ::Errno::NOERROR
  EIPSEC = ::Errno::NOERROR
  ELAST = ::Errno::NOERROR
  ENEEDAUTH = ::Errno::NOERROR
  ENOATTR = ::Errno::NOERROR
  ENOPOLICY = ::Errno::NOERROR
  EOPNOTSUPP = ::Errno::ENOTSUP
  EPROCLIM = ::Errno::NOERROR
  EPROCUNAVAIL = ::Errno::NOERROR
  EPROGMISMATCH = ::Errno::NOERROR
  EPROGUNAVAIL = ::Errno::NOERROR
  EPWROFF = ::Errno::NOERROR
  EQFULL = ::Errno::NOERROR
  ERPCMISMATCH = ::Errno::NOERROR
  ESHLIBVERS = ::Errno::NOERROR
  EWOULDBLOCK = ::Errno::EAGAIN
end
class Errno::E2BIG < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EACCES < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EADDRINUSE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EADDRNOTAVAIL < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EADV < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EAFNOSUPPORT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EAGAIN < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EALREADY < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EBADE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EBADF < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EBADFD < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EBADMSG < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EBADR < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EBADRQC < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EBADSLT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EBFONT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EBUSY < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ECANCELED < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ECHILD < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ECHRNG < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ECOMM < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ECONNABORTED < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ECONNREFUSED < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ECONNRESET < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EDEADLK < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EDESTADDRREQ < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EDOM < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EDOTDOT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EDQUOT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EEXIST < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EFAULT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EFBIG < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EHOSTDOWN < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EHOSTUNREACH < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EHWPOISON < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EIDRM < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EILSEQ < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EINPROGRESS < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EINTR < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EINVAL < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EIO < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EISCONN < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EISDIR < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EISNAM < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EKEYEXPIRED < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EKEYREJECTED < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EKEYREVOKED < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EL2HLT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EL2NSYNC < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EL3HLT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EL3RST < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ELIBACC < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ELIBBAD < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ELIBEXEC < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ELIBMAX < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ELIBSCN < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ELNRNG < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ELOOP < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EMEDIUMTYPE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EMFILE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EMLINK < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EMSGSIZE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EMULTIHOP < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENAMETOOLONG < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENAVAIL < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENETDOWN < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENETRESET < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENETUNREACH < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENFILE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOANO < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOBUFS < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOCSI < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENODATA < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENODEV < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOENT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOEXEC < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOKEY < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOLCK < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOLINK < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOMEDIUM < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOMEM < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOMSG < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENONET < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOPKG < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOPROTOOPT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOSPC < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOSR < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOSTR < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOSYS < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOTBLK < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOTCAPABLE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOTCONN < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOTDIR < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOTEMPTY < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOTNAM < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOTRECOVERABLE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOTSOCK < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOTSUP < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOTTY < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENOTUNIQ < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ENXIO < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EOVERFLOW < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EOWNERDEAD < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EPERM < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EPFNOSUPPORT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EPIPE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EPROTO < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EPROTONOSUPPORT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EPROTOTYPE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ERANGE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EREMCHG < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EREMOTE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EREMOTEIO < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ERESTART < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ERFKILL < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EROFS < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ESHUTDOWN < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ESOCKTNOSUPPORT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ESPIPE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ESRCH < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ESRMNT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ESTALE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ESTRPIPE < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ETIME < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ETIMEDOUT < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ETOOMANYREFS < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::ETXTBSY < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EUCLEAN < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EUNATCH < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EUSERS < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EXDEV < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::EXFULL < SystemCallError
  var_type :Errno, '::Integer'
end
class Errno::NOERROR < SystemCallError
  var_type :Errno, '::Integer'
end
