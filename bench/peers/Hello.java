/** The least that a JVM can do. */
public final class Hello {
  public static void main(String[] arguments) {
    System.out.println("hello");
  }
}
