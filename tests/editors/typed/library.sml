structure Library = struct end
