package dev.provisor.config.tables;

/**
 * The place of a cell in a sheet, such as C11.
 *
 * @param row from 1
 * @param column from 0
 */
record CellAddress(int row, int column) {
  static CellAddress of(String reference) {
    int digits = 0;
    while (Character.isLetter(reference.charAt(digits))) {
      digits++;
    }
    return new CellAddress(
        Integer.parseInt(reference, digits, reference.length(), 10),
        Sheet.column(reference.substring(0, digits)));
  }

  @Override
  public String toString() {
    return Sheet.letter(column) + row;
  }
}
