# CarrierWave: a mounted uploader takes the place of its column.
class << ActiveRecord::Base
  %i[mount_uploader mount_uploaders].each do |macro|
    type macro, '(%name, *%any) ?{ [self: %dyn] () -> %any } -> %any'

    pre macro do |name, uploader = nil, _options = nil|
      held = macro == :mount_uploader && Rubythroat.known?(uploader) && uploader.is_a?(Class) ? "::#{uploader.name}" : '%dyn'
      Rubythroat::Attributes.override(self, name, held)
      Rubythroat::Attributes.home_of(self).declare_methods "#{name}_* remote_#{name}_* remove_#{name} remove_#{name}=
        remove_#{name}! remove_#{name}? store_#{name}! write_#{name}_identifier"
    end
  end
end
