class Rack::Builder
  type :map, '(%any path) { [self: Rack::Builder] () -> %any } -> %any'
end
