from detraf.cli import main

main()
