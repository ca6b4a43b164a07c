function root = project_root()
    % PROJECT_ROOT  The checkout's top folder. Tests run in an empty folder elsewhere.
    root = fileparts(fileparts(fileparts(mfilename('fullpath'))));
end
