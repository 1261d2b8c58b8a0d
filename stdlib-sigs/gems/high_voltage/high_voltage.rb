# High Voltage draws the route of its static pages itself.
Rubythroat::RouteHelpers.type %i[page_path page_url], '(*%any) -> String'
