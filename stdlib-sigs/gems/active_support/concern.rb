# ActiveSupport::Concern, and the blocks that wait for a framework to load.
module Rubythroat
  module Concerns
    # A concern that another concern includes waits for the class that includes both.
    def self.mix(concern, base, event)
      return if base.is_a?(ActiveSupport::Concern)


      concern.ancestors.reverse.each { |part| apply(part, base, event) if part.is_a?(ActiveSupport::Concern) }
    end

    def self.apply(concern, base, event)
      return if Rubythroat.get(base, "has #{concern.name}")

      Rubythroat.set(base, "has #{concern.name}", true)
      base.extend(concern.const_get(:ClassMethods)) if concern.const_defined?(:ClassMethods, false)
      (Rubythroat.get_own(concern, event) || []).each do |block|
        Rubythroat.bind(block, base)
        base.class_eval(&block)
      end
    end

    def self.keep(concern, event, block)
      Rubythroat.set(concern, event, (Rubythroat.get_own(concern, event) || []) + [block])
    end

    LOAD_HOOKS = {
      active_record: 'ActiveRecord::Base', action_controller: 'ActionController::Base',
      action_controller_base: 'ActionController::Base', action_controller_api: 'ActionController::API',
      action_view: 'ActionView::Base', action_mailer: 'ActionMailer::Base', active_job: 'ActiveJob::Base',
      active_storage_blob: 'ActiveStorage::Blob', active_storage_attachment: 'ActiveStorage::Attachment',
      active_storage_record: 'ActiveStorage::Record', action_text_rich_text: 'ActionText::RichText',
      action_text_content: 'ActionText::Content', action_text_record: 'ActionText::Record',
      action_cable_connection: 'ActionCable::Connection::Base', action_cable_channel: 'ActionCable::Channel::Base',
      active_support_test_case: 'ActiveSupport::TestCase', action_view_test_case: 'ActionView::TestCase',
      action_dispatch_integration_test: 'ActionDispatch::IntegrationTest',
      action_dispatch_request: 'ActionDispatch::Request', action_controller_test_case: 'ActionController::TestCase'
    }.freeze
  end
end

module ActiveSupport
  module Concern
    type %i[included prepended class_methods], '(?%any) ?{ [self: %dyn] (%dyn) -> %any } -> %any'

    %i[included prepended].each do |event|
      pre event do |base = nil, &block|
        block ? Rubythroat::Concerns.keep(self, event, block) : Rubythroat::Concerns.mix(self, base, event)
      end
    end

    pre :class_methods do |&block|
      Rubythroat.declare_module("#{name}::ClassMethods").class_eval(&block)
    end
  end

  type 'self.on_load', '(%any, ?%any) { [self: %dyn] (%dyn) -> %any } -> %any'
  pre 'self.on_load' do |framework, _options = nil, &block|
    name = Rubythroat::Concerns::LOAD_HOOKS[framework]
    base = name && Rubythroat.resolve(name, from: Object)
    base.class_eval(&block) if base && block
  end
end

class Module
  type %i[concern concerning], '(%any, ?%any) { [self: %dyn] () -> %any } -> %any'

  def concern(topic, &block)
    concern = Rubythroat.declare_module("#{name}::#{topic}")
    concern.extend(ActiveSupport::Concern)
    concern.class_eval(&block)
    concern
  end

  def concerning(topic, _options = nil, &block) = include(concern(topic, &block))
end
