fn main() -> std::io::Result<()> {
    println!("{:?}", digest(&std::io::read_to_string(std::io::stdin())?));
    Ok(())
}
