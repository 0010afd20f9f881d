from shuorun.cli import main

main(prog_name="shuorun")
