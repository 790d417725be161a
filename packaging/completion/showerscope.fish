complete -c showerscope -a '(showerscope complete -- (commandline -opc)[2..] "$(commandline -ct)")'
