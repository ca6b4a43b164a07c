function assert_refused(call, id, varargin)
    % Require that call() raises the error id, with each further argument (text) in its message.
    try
        call();
    catch failure
        assert(strcmp(failure.identifier, id), 'expected %s, but got %s: %s', ...
               id, failure.identifier, failure.message);
        for words = varargin
            assert(~isempty(strfind(failure.message, words{1})), ...
                   '"%s" is missing from: %s', words{1}, failure.message);
        end
        return
    end
    error('expected %s from %s, but got no error', id, func2str(call));
end
