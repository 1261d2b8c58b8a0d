# acts_as_list: a model whose records have a position.
class << ActiveRecord::Base
  pre :acts_as_list do |_options = nil|
    list = Rubythroat::Attributes.home_of(self)
    list.type %i[first? last? in_list? not_in_list? default_position?], '() -> %bool'
    list.type %i[higher_item lower_item], '() -> self or nil'
    list.declare_methods 'insert_at/0..1 insert_at!/0..1 move_lower/0 move_higher/0 move_to_bottom/0 move_to_top/0
      remove_from_list/0 increment_position/0 decrement_position/0 set_list_position/1..2 higher_items/0..1
      lower_items/0..1 current_position/0 default_position/0 position_column/0 acts_as_list_top/0 move_within_scope/1'
  end
  declare_methods 'acts_as_list/0..1 acts_as_list_no_update'
end
