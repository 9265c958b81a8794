from madserve.cli import main

main()
