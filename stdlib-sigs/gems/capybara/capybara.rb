# Capybara's session, and the tests that drive one.
module Capybara
  type 'self.configure', '() { (%dyn) -> %any } -> %any'
  type 'self.add_selector', '(%any, *%any) { [self: %dyn] () -> %any } -> %any'

  module DSL
    type :page, '() -> Session'
    type %i[find find_by_id find_field find_link find_button first], '(*%any) ?{ (Node::Element) -> %any } -> Node::Element'
    type %i[current_path current_url], '() -> String'
  end

  class Node::Element
    type :text, '(*%any) -> String'
  end

  type 'self.string', '(%any) -> Node::Simple'
end
