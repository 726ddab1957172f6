// Usage: java Names.java. Prints each code point that Java can name, in decimal, with that name.
public class Names {
    public static void main(String[] arguments) {
        StringBuilder lines = new StringBuilder();
        for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
            String name = Character.getName(codePoint);
            if (name != null) lines.append(codePoint).append(' ').append(name).append('\n');
        }
        System.out.print(lines);
    }
}
