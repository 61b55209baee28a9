// Takes ffmpeg's place under Wine, where there is none. It copies its input to the file that is named last.
#include <fcntl.h>
#include <io.h>
#include <stdio.h>

int wmain(int count, wchar_t** arguments) {
  _setmode(0, _O_BINARY);
  FILE* film = _wfopen(arguments[count - 1] + sizeof "file:" - 1, L"wb");
  for (int byte = getchar(); byte != EOF; byte = getchar()) fputc(byte, film);
  if (ftell(film) > 100000) fputs("the disk is full\n", stderr);
  return fclose(film);
}
