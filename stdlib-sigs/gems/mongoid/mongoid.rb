# The query operators that Mongoid gives symbols, as in `where(:age.gt => 18)`. Its documents stay open classes.
class Symbol
  declare_methods 'all/0 asc/0 ascending/0 desc/0 descending/0 elem_match/0 eq/0 exists/0 gt/0 gte/0 in/0 lt/0 lte/0 mod/0
    ne/0 near/0 near_sphere/0 nin/0 not/0 with_size/0 with_type/0 intersects_line/0 intersects_point/0
    intersects_polygon/0 within_box/0 within_polygon/0'
end
