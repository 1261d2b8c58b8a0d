# Decent Exposure gives each name to the controller and to its views.
[ActionController::Base, ActionController::API, ActionMailer::Base].each do |owner|
  owner.singleton_class.declare_methods 'exposure_config/2'
  %w[expose expose!].each do |macro|
    owner.type "self.#{macro}", '(%name, *%any) ?{ [self: %dyn] (*%dyn) -> %any } -> %any'
    owner.pre "self.#{macro}" do |name, *|
      declare_methods "#{name}/0 #{name}=/1"
      Rubythroat::ControllerHelpers.declare_methods "#{name}/0"
    end
  end
end
