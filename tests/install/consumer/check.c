#include <octavo/octavo.h>
#include <string.h>

/* Succeeds for a valid book. */
int main(int argc, char** argv) {
  octavo_result* result = octavo_check(argv[argc - 1], NULL);
  const int valid = strstr(octavo_result_data(result), "\"valid\":true") != NULL;
  octavo_result_free(result);
  return valid ? 0 : 1;
}
