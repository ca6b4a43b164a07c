function word = shell_quote(text)
    % SHELL_QUOTE  A char row as one word of a shell command.
    word = ['''', strrep(text, '''', '''\'''''), ''''];
end
