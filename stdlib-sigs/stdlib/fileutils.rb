module FileUtils
  type_alias '%paths', '%path or Array<%any> or [to_ary: () -> %dyn]'

  module_function

  type %i[pwd getwd], '() -> String'
  type %i[cd chdir], '(%path, verbose: ?%any) { (String) -> u } -> u'
  type %i[cd chdir], '(%path, verbose: ?%any) -> %dyn'
  type %i[mkdir mkdir_p mkpath makedirs], '(%paths, mode: ?Integer, noop: ?%any, verbose: ?%any) -> %dyn'
  type :rmdir, '(%paths, parents: ?%any, noop: ?%any, verbose: ?%any) -> %dyn'
  type :touch, '(%paths, mtime: ?%any, nocreate: ?%any, noop: ?%any, verbose: ?%any) -> %dyn'

  type %i[cp copy], '(%paths source, %path destination, preserve: ?%any, noop: ?%any, verbose: ?%any) -> %dyn'
  type %i[cp_r cp_lr install ln link ln_s ln_sf ln_sr symlink], '(%paths source, %path destination, **%any) -> %dyn'
  type %i[mv move], '(%paths source, %path destination, force: ?%any, secure: ?%any, noop: ?%any, verbose: ?%any) -> %dyn'
  type :copy_file, '(%path source, %path destination, ?%any preserve, ?%any dereference) -> %dyn'
  type :copy_entry, '(%path source, %path destination, ?%any preserve, ?%any dereference_root, ?%any replace) -> %dyn'
  type :copy_stream, '(%any source, %any destination) -> Integer'

  type %i[rm remove], '(%paths, force: ?%any, noop: ?%any, verbose: ?%any) -> %dyn'
  type %i[rm_f safe_unlink], '(%paths, noop: ?%any, verbose: ?%any) -> %dyn'
  type :rm_r, '(%paths, force: ?%any, secure: ?%any, noop: ?%any, verbose: ?%any) -> %dyn'
  type %i[rm_rf rmtree], '(%paths, secure: ?%any, noop: ?%any, verbose: ?%any) -> %dyn'
  type %i[remove_file remove_dir remove_entry remove_entry_secure], '(%path, ?%any force) -> %dyn'

  type :chmod, '(Integer or String mode, %paths, noop: ?%any, verbose: ?%any) -> %dyn'
  type :chmod_R, '(Integer or String mode, %paths, force: ?%any, noop: ?%any, verbose: ?%any) -> %dyn'
  type %i[chown chown_R], '(Integer or String user, Integer or String group, %paths, **%any) -> %dyn'
  type %i[cmp compare_file identical?], '(%path, %path) -> %bool'
  type :compare_stream, '(%io, %io) -> %bool'
  type :uptodate?, '(%path file, Enumerable<%any> sources) -> %bool'
end
