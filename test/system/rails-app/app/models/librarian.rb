class Librarian < Person
end
