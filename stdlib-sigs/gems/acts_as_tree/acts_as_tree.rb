# acts_as_tree: a model whose records have a parent and children of the same class.
class << ActiveRecord::Base
  pre :acts_as_tree do |_options = nil|
    belongs_to :parent, class_name: "::#{name}"
    has_many :children, class_name: "::#{name}"
    tree = Rubythroat::Attributes.home_of(self)
    tree.type %i[ancestors descendants siblings self_and_ancestors self_and_children self_and_descendants
                 self_and_siblings generation self_and_generation], '() -> ::Array<self>'
    tree.type :root, '() -> self'
    tree.type %i[root? leaf?], '() -> %bool'
    tree.type :tree_level, '() -> ::Integer'
    type %w[self.roots self.leaves], '() -> ::ActiveRecord::Relation<%instance<self>>'
    type 'self.root', '() -> %instance<self> or nil'
  end
  declare_methods 'acts_as_tree/0..1'
end

module ActsAsTree
  module TreeView
    declare_methods 'tree_view'
  end

  module TreeWalker
    declare_methods 'walk_tree'
  end
end
